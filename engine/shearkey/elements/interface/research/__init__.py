"""Research methods and superseded codes. They inform, and never decide a verdict."""
