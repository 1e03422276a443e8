"""The bot on Telegram: intake → inbox → worker → outbox → sender, in one event loop."""
