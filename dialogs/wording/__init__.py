"""All the Spanish that people read, apart from the slots' questions."""
