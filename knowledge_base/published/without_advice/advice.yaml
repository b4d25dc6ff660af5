# The published cases are run with these advisory rules in place of the shipped ones. No case reads the advice,
# and trying its remedies would take longer than the cases themselves.
format: 1
advice: []
