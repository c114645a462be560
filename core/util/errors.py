"""The two ways in which work ends early on purpose."""


class InputError(ValueError):
    """The data or settings cannot be used. The message names the cause and the cure."""


class Cancelled(Exception):
    """The user cancelled."""
