"""Wind turbines and farms: risks, costs and energy not delivered, after Grujić (2016), chapter 5."""
