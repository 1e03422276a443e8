"""What the reader knows: word lists, and the weights that `make fit` writes."""
