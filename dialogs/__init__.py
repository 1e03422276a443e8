"""The conversation: Spanish in, Spanish out. No Telegram, database, clock or files. It starts at `step.step`."""
