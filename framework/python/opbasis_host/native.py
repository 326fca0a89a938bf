"""What the classes share that hold an object of the compiled module."""

from typing import NoReturn, TypeVar

Self = TypeVar("Self")


class HoldsNative:
    """Such an object never changes, and cannot leave its process."""

    def __copy__(self: Self) -> Self:
        return self

    def __deepcopy__(self: Self, memo: object) -> Self:
        return self

    def __reduce__(self) -> NoReturn:
        raise TypeError(
            "results and operators cannot be pickled; pass on a result's id in a catalogue, "
            "or an operator's text"
        )
