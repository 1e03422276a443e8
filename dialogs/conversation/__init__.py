"""A turn: hear, route, fill, then ask or answer; and the repairs that any flow allows."""
