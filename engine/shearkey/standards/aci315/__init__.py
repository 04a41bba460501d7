"""ACI 315-99: details and detailing of concrete reinforcement."""
