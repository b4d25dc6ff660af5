"""Which pieces are live, their basic insulation level (BIL), and the clearance in air that it needs."""

from collections.abc import Iterable, Mapping
from itertools import pairwise

from fuzzyrisk.core.defaults import site_defaults
from fuzzyrisk.core.derivation import Quantity, apply, given
from fuzzyrisk.core.errors import Fault
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.language import plain, say
from fuzzyrisk.core.model import Document, Positive
from fuzzyrisk.shielding.settings import Shielding
from fuzzyrisk.shielding.shapes import Piece, Voltage


class ClearanceTables(Document):
    """The file `clearances.yaml` of the knowledge base."""

    bil_source: str
    usual_bil_kv: Mapping[Positive, Positive]
    clearance_source: str
    clearance_m: Mapping[Positive, Positive]
    assumed_voltage_kv: Voltage

    def faults(self) -> Iterable[Fault]:
        """Neither the usual BIL nor the clearance may fall as the voltage rises."""
        for key in ("usual_bil_kv", "clearance_m"):
            for (low, smaller), (high, larger) in pairwise(sorted(getattr(self, key).items())):
                if larger < smaller:
                    found = f"found {smaller:g} at {low:g} kV but only {larger:g} at {high:g} kV"
                    yield Fault(f"{found}; allowed: values that never fall. Give that row too", (key,))

    def usual_bil(self, voltage_kv: float) -> float:
        """The BIL in kV of the first class of equipment that is rated for a nominal voltage."""
        return self.usual_bil_kv[min(highest for highest in self.usual_bil_kv if highest >= voltage_kv)]

    def clearance(self, bil_kv: float) -> float:
        """The clearance in metres. Above the table it goes on rising as in the table's steepest step."""
        rows = sorted(self.clearance_m.items())
        last_kv, last_m = rows[-1]
        if bil_kv <= last_kv:
            return next(metres for level_kv, metres in rows if level_kv >= bil_kv)
        steepest = max((far - near) / (high - low) for (low, near), (high, far) in pairwise(rows))
        return round(last_m + steepest * (bil_kv - last_kv), 3)


def clearance_tables(knowledge: KnowledgeBase) -> ClearanceTables:
    """The shipped tables, with the user's rows in front."""
    return knowledge.read("clearances", ClearanceTables)


def bil_of(piece: Piece, shielding: Shielding, knowledge: KnowledgeBase) -> Quantity | None:
    """The piece's own BIL, else the usual one for its voltage, else the site's unless the piece is not live."""
    title = say("Basic insulation level")
    if piece.bil_kv is not None:
        return given(f"BIL[{piece.name}]", piece.bil_kv, title, "kV")
    if piece.voltage_kv is not None:
        tables, voltage = clearance_tables(knowledge), f"{plain(piece.voltage_kv)} kV"
        bil_kv = tables.usual_bil(piece.voltage_kv)
        return given(
            f"BIL({voltage})", bil_kv, title, "kV", tables.bil_source, "assumed", f"bil_kv({voltage})"
        )
    if shielding.bil_kv is not None and piece.live is not False:
        return given("BIL", shielding.bil_kv, title, "kV", key="shielding.bil_kv")
    return None


def is_live(piece: Piece, shielding: Shielding) -> bool:
    """As the piece says. Else a conductor is live, and so is any piece to which a voltage or a BIL applies."""
    if piece.live is not None:
        return piece.live
    return any((piece.conductor, piece.voltage_kv, piece.bil_kv, shielding.bil_kv))


def needed_clearance(piece: Piece, shielding: Shielding, knowledge: KnowledgeBase) -> Quantity | None:
    """The least distance in metres from a piece to earthed steel, or None if the piece is not live."""
    if not is_live(piece, shielding):
        return None
    tables = clearance_tables(knowledge)
    bil = bil_of(piece, shielding, knowledge) or _assumed_bil(tables, knowledge)
    needed = apply("clearance", tables.clearance, bil)
    symbol = bil.symbol.replace("BIL", "d", 1)
    return needed.named(symbol, say("Least clearance in air"), "m", tables.clearance_source)


def _assumed_bil(tables: ClearanceTables, knowledge: KnowledgeBase) -> Quantity:
    title, source = say("Voltage of live pieces that state none"), site_defaults(knowledge).source
    voltage = given("U_n", tables.assumed_voltage_kv, title, "kV", source, "assumed", "voltage_kv")
    bil = apply("usual_bil", tables.usual_bil, voltage)
    return bil.named("BIL(U_n)", say("Basic insulation level"), "kV", tables.bil_source)
