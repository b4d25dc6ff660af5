"""The wind farm of Grujić (2016), section 7.4."""

from fuzzyrisk.io.documents import load_document
from fuzzyrisk.io.kinds import examples
from fuzzyrisk.io.knowledge import load_knowledge
from fuzzyrisk.studies.cases import Case, Comparison
from fuzzyrisk.studies.wind.files import load_side_files
from fuzzyrisk.studies.wind.model import WindFarm
from fuzzyrisk.studies.wind.study import WindStudy, study

# As printed, in units of 1e-5 a year. The table cuts some last digits off, so it is matched within 1 %.
_TURBINE = {"B": 0.75, "C": 1.89, "V": 0.075, "W": 0.38, "Z": 0, "A": 0.19, "U": 0.038, "F": 0.83, "O": 2.26}
_YARD = {
    "R_V": 3.65e-7, "R_B": 3.65e-6, "R_W": 1.83e-7, "R_C": 9.14e-7, "R_Z": 0,
    "R_O": 1.1e-6, "R_D": 5.48e-7, "R_F": 4.02e-6, "R_I": 4.56e-6,
}  # fmt: skip


def cases() -> list[Case]:
    farm = _studied("banat-farm")
    return [_turbine(_studied("v100-hub-only")), _yard(farm), _energy(farm)]


def _studied(example: str) -> WindStudy:
    knowledge = load_knowledge()
    farm = load_document(examples()[example], WindFarm, knowledge)
    return study(farm, knowledge, *load_side_files(farm, knowledge))


def _turbine(result: WindStudy) -> Case:
    strikes, parts, money = result.worst.strikes, result.worst.life.parts, result.economics
    assert money
    comparisons = [
        Comparison("A, m²", 255046, strikes.area_m2.value, 1e-3, remark="The source takes π as 3.14."),
        Comparison("N_D", 1.89, strikes.n_d.value, 0.01),
        Comparison("N_L", 0.38, strikes.n_l.value, 0.01),
        Comparison("N_I", 0.189, strikes.n_i.value, 0.01, remark="Printed as 1.89."),
        *(Comparison(f"R_{k}", printed * 1e-5, parts[k].value, 0.01) for k, printed in _TURBINE.items()),
        Comparison("R_S", 0.23e-5, parts["S"].value, absolute=0.005e-5),
        Comparison(
            "R_D",
            2.83e-5,
            parts["D"].value,
            0.01,
            remark="By eq. 5.4. Printed as 0.64e-5, and called tolerable.",
        ),
        Comparison(
            "R_I",
            4.91e-6,
            parts["I"].value,
            0.01,
            remark="By eq. 5.5. Printed as 2.68e-5, which is R_B + R_C + R_U.",
        ),
        Comparison("C_PM", 5, money.yearly_cost.value, 0.01),
        Comparison("C_L", 5.67, money.loss_unprotected.value),
        Comparison("C_RL", 0.06, money.loss_protected.value),
        Comparison("S", 0.61, money.saving.value, remark="By eq. 5.26 to 5.29 this protection does not pay."),
    ]
    note = (
        "With the 95 m hub as the whole height, as in the source. The printed costs do not follow from eq. 5.26 "
        "and 5.27; they are close to what results if R_C + R_W is multiplied by the whole value, not by C_S."
    )
    return Case("Wind turbine", "Grujić (2016), Table 7.14", comparisons, note)


def _yard(result: WindStudy) -> Case:
    yard = result.substation
    assert yard and yard.economics
    risk, money = yard.risk, yard.economics
    parts = risk.protected.by_name()
    comparisons = [
        Comparison("N_D", 0.091388, risk.n_d.value, 1e-3),
        Comparison("N_L", 0.018277, risk.n_l.value, 1e-3),
        Comparison("N_I", 0.00914, risk.n_i.value, 1e-3),
        *(Comparison(name, printed, parts[name].value, 0.005) for name, printed in _YARD.items()),
        Comparison("R_Dmax", 5.48e-5, risk.r_d_max.value, 0.005, remark="Not printed: R_D over P_C."),
        Comparison("C_L", 285.13, money.loss_unprotected.value, absolute=0.005, remark="Printed as 329."),
        Comparison("C_RL", 4.68, money.loss_protected.value, absolute=0.005, remark="Printed as 5.12."),
        Comparison("S", 210.45, money.saving.value, absolute=0.005, remark="Printed as 253.99."),
    ]
    note = (
        "Costs are by eq. 4.17 and 4.18. The printed ones multiply R_C + R_W by the whole value, not by C_S."
    )
    return Case("The wind farm's 110 kV yard", "Grujić (2016), Table 7.15", comparisons, note)


def _energy(result: WindStudy) -> Case:
    assert result.energy
    july = result.energy.months[6]
    comparisons = [
        Comparison(
            "Loss through the substation over that of one turbine",
            4.5,
            july.substation_mwh.value / july.turbine_mwh.value,
            absolute=0.5,
            remark="Printed as 4 to 5. The later figure of nine times (23.4 MWh) uses P_B in place of P_C.",
        ),
        Comparison("One turbine in July with a 30-day repair, MWh", 2.64, july.turbine_mwh.value),
    ]
    note = (
        "The source gives its monthly thunder and production only as charts, which we do not have. We use "
        "Belgrade's months and the 10 MWh a day that the text gives for July; 2.64 MWh would need P_g = 0.44."
    )
    return Case("Energy not delivered", "Grujić (2016), section 7.4.2", comparisons, note)
