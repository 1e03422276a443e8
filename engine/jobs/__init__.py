"""A module a job. Each takes a request and the catalogue, and returns a frozen value or raises a `Refusal`."""
