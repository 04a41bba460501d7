"""The methods of Dumêt (2003) and of her sources. They inform, and decide no check."""
