"""The cone load of one anchor, by the methods that Meira (2005) compared."""
