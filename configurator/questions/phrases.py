"""Phrases that may come to stand at the start of a sentence."""

from configurator.notes.message import Message


def as_message(phrase: str) -> Message:
    """A plain string within a message keeps its small first letter, as a user's name has to. This one will not."""
    if isinstance(phrase, Message):
        return phrase
    return Message(phrase.replace("{", "{{").replace("}", "}}"))
