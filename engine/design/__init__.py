"""From a request to a drive: pulleys, belt, rating, cost and the search among stock parts."""
