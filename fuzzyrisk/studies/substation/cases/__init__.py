"""Published figures for substations, beside ours."""
