"""Candidates, and the search for the cheapest set of them."""
