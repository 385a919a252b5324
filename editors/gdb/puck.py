"""Has gdb print values as Oberon and Pascal write them. Load it with gdb's command source."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

import gdb

CHARACTERS = ("CHAR", "SHORTCHAR", "SYSTEM.CHAR8", "SYSTEM.CHAR16")


class Text:
    def __init__(self, text: str) -> None:
        self.text = text

    def to_string(self) -> str:
        return self.text


class Record:
    def __init__(self, name: str, value: gdb.Value) -> None:
        self.name = name
        self.value = value

    def to_string(self) -> str:
        return self.name

    def children(self) -> Iterator[tuple[str, gdb.Value]]:
        return ((field.name, self.value[field]) for field in self.value.type.strip_typedefs().fields())


class Descriptor(NamedTuple):
    """The start of puck_type. The name is that of a pointer type if the record has none."""

    module: str
    name: str
    size: int


def followed(value: gdb.Value) -> gdb.Value:
    return value.referenced_value() if value.type.code == gdb.TYPE_CODE_REF else value


def memory(address: int, count: int) -> bytes:
    return gdb.selected_inferior().read_memory(address, count).tobytes()


def descriptor_of(record: int, word: int) -> Descriptor | None:
    """Only a record on the heap has a descriptor's address before it."""

    def at(address: int) -> int:
        return int.from_bytes(memory(address, word), "little")

    try:
        tag = at(record - word)
        if not re.match(r"\S+ in section", gdb.execute(f"info symbol {tag}", to_string=True)):
            return None
        name = gdb.Value(at(tag)).cast(gdb.lookup_type("char").pointer()).string("utf-8")
        parts = re.fullmatch(r"(\w+)\.(?:\w+\.)*(\w+)\^?", name)
        return parts and Descriptor(parts[1], parts[2], at(tag + 3 * word))
    except (gdb.error, UnicodeError):
        return None


def record_type(descriptor: Descriptor) -> gdb.Type | None:
    """A module's own types have plain names, and imported ones the module's before them."""
    for name in (f"{descriptor.module}.{descriptor.name}", descriptor.name):
        for symbol in gdb.lookup_static_symbols(name, getattr(gdb, "SYMBOL_TYPE_DOMAIN", gdb.SYMBOL_VAR_DOMAIN)):
            found = symbol.type.strip_typedefs()
            if found.code == gdb.TYPE_CODE_PTR:
                found = found.target().strip_typedefs()
            own = "." in name or descriptor.module in symbol.symtab.filename
            if own and found.code == gdb.TYPE_CODE_STRUCT and found.sizeof == descriptor.size:
                return found
    return None


def code_of(character: str) -> str:
    digits = f"{ord(character):X}"
    return ("" if digits[0].isdigit() else "0") + digits + "X"


def oberon_string(text: str) -> str:
    """Printable runs in quotes, joined to the codes of the other characters."""
    quote = "'" if '"' in text and "'" not in text else '"'
    parts = []
    for character in text:
        if not character.isprintable() or character == quote:
            parts.append(code_of(character))
        elif parts and parts[-1].endswith(quote):
            parts[-1] = parts[-1][:-1] + character + quote
        else:
            parts.append(quote + character + quote)
    return " + ".join(parts) or '""'


def characters(array: gdb.Value, most: int | None = None) -> str:
    """Up to the first 0X. Bytes that are not UTF-8 are Latin-1."""
    kind = array.type.strip_typedefs()
    low, high = kind.range()
    limit = gdb.parameter("print elements") or high + 1 - low
    width = kind.target().sizeof
    codes = []
    for i in range(low, low + min(high + 1 - low, limit + 1, limit + 1 if most is None else most)):
        codes.append(int(array[i]) % 256**width)
        if codes[-1] == 0 and most is None:
            codes.pop()
            break
    data = b"".join(code.to_bytes(width, "little") for code in codes[:limit])
    try:
        text = data.decode("utf-8" if width == 1 else "utf-16-le", "surrogatepass")
    except UnicodeError:
        text = data.decode("latin-1")
    return text + ("..." if len(codes) > limit else "")


def oberon_set(value: gdb.Value) -> str:
    plain = value.format_string(raw=True, max_elements=0).strip("[]")
    return "{" + plain + "}"


def pascal_printer(value: gdb.Value, kind: gdb.Type) -> Text | None:
    if kind.code == gdb.TYPE_CODE_PTR and int(value) == 0:
        return Text("nil")
    if kind.code == gdb.TYPE_CODE_STRUCT and [field.name for field in kind.fields()] == ["length", "text"]:
        text = followed(value["text"])
        array = text.type.strip_typedefs()
        if array.code == gdb.TYPE_CODE_ARRAY and array.target().name == "char":
            return Text("'" + characters(text, int(followed(value["length"]))).replace("'", "''") + "'")
    return None


def oberon_printer(value: gdb.Value, kind: gdb.Type) -> Text | Record | None:
    if kind.code == gdb.TYPE_CODE_BOOL:
        return Text("TRUE" if value else "FALSE")
    if kind.name in CHARACTERS:
        return Text(oberon_string(chr(int(value) % 256**kind.sizeof)))
    if kind.code == gdb.TYPE_CODE_SET:
        return Text(oberon_set(value))
    if kind.code == gdb.TYPE_CODE_ARRAY and kind.target().name in CHARACTERS and kind.range()[1] >= 0:
        return Text(oberon_string(characters(value)))
    if kind.code == gdb.TYPE_CODE_PTR and int(value) == 0:
        return Text("NIL")
    if kind.code == gdb.TYPE_CODE_PTR and kind.target().strip_typedefs().code != gdb.TYPE_CODE_FUNC:
        descriptor = descriptor_of(int(value), kind.sizeof)
        return descriptor and Text(f"{int(value):#x} ({descriptor.module}.{descriptor.name})")
    if kind.code == gdb.TYPE_CODE_STRUCT and value.address is not None:
        descriptor = descriptor_of(int(value.address), value.address.type.sizeof)
        actual = descriptor and record_type(descriptor)
        if actual is not None and extends(actual, kind):
            return Record(descriptor.name, value.address.cast(actual.pointer()).dereference())
    return None


def extends(record: gdb.Type, base: gdb.Type) -> bool:
    """A record's first field lies at its address too, and must not pass for it."""
    names = [field.name for field in base.fields()]
    return [field.name for field in record.fields()][: len(names)] == names


def printer(value: gdb.Value) -> Text | Record | None:
    """The language is that of the selected frame."""
    try:
        source = gdb.selected_frame().find_sal().symtab
        if source is None or source.producer != "Puck" or value.is_optimized_out:
            return None
        value = followed(value)
        kind = value.type.strip_typedefs()
        is_pascal = source.filename.lower().endswith((".pas", ".p", ".inc"))
        return pascal_printer(value, kind) if is_pascal else oberon_printer(value, kind)
    except gdb.error:
        return None


gdb.pretty_printers.append(printer)
