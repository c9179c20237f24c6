"""One measured number, and its target."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Figure:
    name: str
    value: float
    unit: str = ""
    at_most: float | None = None
    at_least: float | None = None

    @property
    def missed(self) -> bool:
        under_limit = self.at_most is None or self.value <= self.at_most
        over_floor = self.at_least is None or self.value >= self.at_least
        return not (under_limit and over_floor)

    def __str__(self) -> str:
        bounds = {"at least": self.at_least, "at most": self.at_most}
        target = ", ".join(f"{word} {at:.4g}" for word, at in bounds.items() if at is not None)
        verdict = f"{'MISSED' if self.missed else 'met'}: {target}" if target else ""
        return f"  {self.name:<60} {self.value:>10.4g} {self.unit:<4} {verdict}".rstrip()
