"""Advice on a site, with remedies that are tried before they are offered."""
