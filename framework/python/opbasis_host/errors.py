"""The exceptions and warnings of the package. Their messages are those of the command line."""


class InputError(ValueError):
    """There is a fault in what you supplied: a configuration, an operator, a plugin."""


class UnreadableOperator(InputError):
    """A text is no operator of the model."""


class DamagedResult(InputError):
    """A stored result is not as it was stored. The rest of the catalogue can still be used."""


class Notice(UserWarning):
    """Something that you should know but that stops nothing, such as a wait for the catalogue."""


def add_note(error: BaseException, note: str) -> None:
    """From Python 3.11 on, a traceback shows it below the message."""
    setattr(error, "__notes__", [*getattr(error, "__notes__", []), note])
