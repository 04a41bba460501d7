"""BS 8666:2020: scheduling, dimensioning, bending and cutting of steel reinforcement."""
