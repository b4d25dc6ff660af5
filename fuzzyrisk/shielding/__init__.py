"""Shielding against direct strikes: shapes, protected zones, clearances, strike rates and the design search.

An item of equipment is a piece, and a rod or shield wire is a terminal. In a design, an element is a terminal that
stands or a candidate that may be added. Lengths are metres unless a module says otherwise.
"""
