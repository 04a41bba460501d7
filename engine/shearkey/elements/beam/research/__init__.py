"""Research and superseded methods. They inform; none decides a verdict."""
