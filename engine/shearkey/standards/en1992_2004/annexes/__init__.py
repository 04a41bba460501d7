"""National annexes to EN 1992-1-1:2004 and EN 1990: a package for each country."""
