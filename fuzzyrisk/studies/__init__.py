"""One folder for each subject, from its file to its page. `registry` lists them."""
