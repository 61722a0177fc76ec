"""An author's text, in one language or several."""

from dataclasses import dataclass, field

from coursegen.errors import Location

EVERY_LANGUAGE = ""


@dataclass(frozen=True)
class Translated:
    versions: tuple[tuple[str, str], ...]  # (language, text), the original first
    location: Location | None = field(default=None, compare=False)

    @classmethod
    def everywhere(cls, text: str, location: Location | None = None) -> "Translated":
        return cls(((EVERY_LANGUAGE, text),), location)

    def get(self, language: str) -> str | None:
        versions = dict(self.versions)
        return versions.get(language, versions.get(EVERY_LANGUAGE))

    @property
    def original(self) -> str:
        return self.versions[0][1]
