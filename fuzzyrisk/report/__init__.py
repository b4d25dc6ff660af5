"""The page that describes a result, and how it is drawn in a terminal, in a report and in pictures."""
