"""What each figure and the whole message mean, by named cues and fitted weights."""
