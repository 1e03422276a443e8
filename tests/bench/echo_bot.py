"""The yardstick: a bare python-telegram-bot echo bot, one update at a time."""

import os

from telegram.ext import Application, MessageHandler, filters


async def echo(update, _):
    await update.message.reply_text(update.message.text)


if __name__ == "__main__":
    application = (
        Application.builder()
        .token(os.environ["CORREABOT_TOKEN"])
        .base_url(f"{os.environ['CORREABOT_API_URL']}/bot")
        .build()
    )
    application.add_handler(MessageHandler(filters.TEXT, echo))
    application.run_polling()
