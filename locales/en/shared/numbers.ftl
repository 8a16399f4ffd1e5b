not-whole = This must be a whole number, and not negative.
