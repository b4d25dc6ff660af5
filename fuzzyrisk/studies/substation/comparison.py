"""One site under every model of the protected zone."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from fuzzyrisk.climate.striking import striking_laws
from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.core.progress import Progress, unheard
from fuzzyrisk.shielding.methods import model_names, sphere_current_ka
from fuzzyrisk.shielding.settings import GEOMETRIC_MODELS, Shielding
from fuzzyrisk.studies.substation.assessment import Assessment, assess_site
from fuzzyrisk.studies.substation.coverage import insulation_is_known, site_method
from fuzzyrisk.studies.substation.criteria import Criteria
from fuzzyrisk.studies.substation.model import Site


@dataclass(frozen=True, eq=False)
class ModelResult:
    """Either an assessment, or the reason why the model refuses the site."""

    model: str
    is_own: bool
    assessment: Assessment | None
    refusal: str = ""
    assumed: Mapping[str, float] = field(default_factory=dict)


def compare_models(site: Site, criteria: Criteria, progress: Progress = unheard) -> list[ModelResult]:
    """Assess a layout under each model in turn. `progress` hears the name of each."""
    if not site.equipment:
        raise InputError(site.origin.locate(Fault("comparing models needs a layout; give an equipment list")))
    results = []
    for model in model_names(criteria.knowledge):
        progress(model)
        is_own = model == site.shielding.model
        shielding, assumed = (site.shielding, {}) if is_own else _settings_for(model, site, criteria)
        try:
            assessment = assess_site(site.model_copy(update={"shielding": shielding}), criteria)
        except InputError as error:
            if not all(fault.path[:1] == ("shielding",) for fault in error.faults):
                raise
            results.append(ModelResult(model, is_own, None, error.faults[0].message))
        else:
            results.append(ModelResult(model, is_own, assessment, assumed=assumed))
    return results


def _settings_for(model: str, site: Site, criteria: Criteria) -> tuple[Shielding, dict[str, float]]:
    """The site's own current where it has one, or its BIL. Else the stroke that its sphere stands for."""
    own = site.shielding
    has_bil = insulation_is_known(site)
    law = striking_laws(criteria.knowledge).get(model)
    if law and law.needs_insulation and has_bil:
        return own.under(model, current_ka=None), {}
    if model in GEOMETRIC_MODELS or own.current_ka or has_bil:
        return own.under(model), {}
    sphere = site.model_copy(update={"shielding": own.under("rolling_sphere")})
    radius_m = site_method(sphere, criteria.knowledge).settings[0].value
    current_ka = float(f"{min(max(sphere_current_ka(radius_m, criteria.knowledge), 0.5), 300):.3g}")
    return own.under(model, current_ka=current_ka), {"shielding.current_ka": current_ka}
