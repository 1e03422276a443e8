"""What rules can find in a message: figures with their units, markings, machines and fixed expressions."""
