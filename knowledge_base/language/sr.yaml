# Reports in Serbian, Latin script: our English templates, each with its translation. The translation is
# model-made and has had no review by a native speaker. A translation keeps the {fields} of its template.
format: 1
phrases:
  # Verdicts and reasons
  "PROTECTED: coverage is full and the risk is tolerable.":
    "ZAŠTIĆENO: pokrivenost je potpuna, a rizik je prihvatljiv."
  "NOT SHOWN TO BE PROTECTED: coverage is full, but the risk is only possibly tolerable.":
    "ZAŠTITA NIJE DOKAZANA: pokrivenost je potpuna, ali je rizik samo moguće prihvatljiv."
  "NOT PROTECTED: coverage is full, but the risk is above the limit.":
    "NIJE ZAŠTIĆENO: pokrivenost je potpuna, ali je rizik iznad granice."
  "NOT PROTECTED: the risk is tolerable, but equipment is exposed.":
    "NIJE ZAŠTIĆENO: rizik je prihvatljiv, ali je oprema izložena."
  "NOT PROTECTED: equipment is exposed, and the risk is only possibly tolerable.":
    "NIJE ZAŠTIĆENO: oprema je izložena, a rizik je samo moguće prihvatljiv."
  "NOT PROTECTED: equipment is exposed and the risk is above the limit.":
    "NIJE ZAŠTIĆENO: oprema je izložena i rizik je iznad granice."
  "Shielding: {share} for {method}. Exposed pieces, {count} of {total}: {names}.":
    "Zaštitna zona: {share}; model: {method}. Izloženi delovi opreme, {count} od {total}: {names}."
  "Shielding: {share}, as the file states; no geometry was checked.":
    "Zaštitna zona: {share}, kako je navedeno u datoteci; geometrija nije proverena."
  "Shielding: {share}, proved for {method}. The least margin is {margin} m, at {name}.":
    "Zaštitna zona: {share}, dokazano; model: {method}. Najmanja rezerva je {margin} m, kod: {name}."
  "Shielding: {share}, by count: {installed} of {needed} elements stand; no geometry was checked.":
    "Zaštitna zona: {share}, po broju elemenata: postavljeno je {installed} od {needed}; geometrija nije proverena."
  "Risk: fuzzy R_D {risk} a year, {share} of the limit {limit}. Crisp bounds: {low} to {high}.":
    "Rizik: fazi R_D je {risk} godišnje, {share} granice {limit}. Klasično izračunate granice: od {low} do {high}."
  "With this rule base it is tolerable only in these ranges of C (coverage): {ranges}.":
    "Sa ovom bazom pravila prihvatljiv je samo u ovim opsezima C (pokrivenosti): {ranges}."
  "Over the uncertain inputs R_D runs from {low} to {high}: {certainty}.":
    "U opsegu nesigurnih ulaza R_D je od {low} do {high}: {certainty}."
  "No shielding makes it tolerable: at full coverage (C = 0) it is still {risk}.":
    "Nijedan sistem hvataljki ga ne čini prihvatljivim: pri potpunoj pokrivenosti (C = 0) i dalje je {risk}."
  "It is tolerable at any coverage, even none (C = 1).":
    "Prihvatljiv je pri svakoj pokrivenosti, čak i bez nje (C = 1)."
  "It is tolerable up to C = {c}, which is a coverage of {share}.":
    "Prihvatljiv je do C = {c}, što je pokrivenost od {share}."
  "The protection level and the fire measures are already the best in the tables.":
    "Nivo zaštite i protivpožarne mere već su najbolji u tabelama."
  "Protected under {passed} of the {total} models that apply.":
    "Zaštićeno prema {passed} od {total} primenljivih modela."
  "certainly tolerable": "sigurno prihvatljiv"
  "possibly tolerable": "moguće prihvatljiv"
  "not tolerable": "neprihvatljiv"
  "{changes} would bring it to {risk}.": "Uz {changes} rizik bi bio {risk}."
  "Even {changes} would bring it only to {risk}.": "Čak i uz {changes} rizik bi pao samo na {risk}."
  "Assumed: {values}.": "Pretpostavljeno: {values}."
  "Pieces with no voltage are taken as not live, so their clearance is not checked.": "Za opremu bez zadatog napona uzima se da nije pod naponom, pa se rastojanje od nje ne proverava."
  "Redundant: coverage stays full without {names}.": "Suvišno: pokrivenost ostaje potpuna i bez: {names}."
  "coverage {share} (C = {c})": "pokrivenost {share} (C = {c})"
  "{names} and {count} more": "{names} i još {count}"
  "yes": "da"
  "no": "ne"

  # Designs
  "PROTECTED with {what} added, at a cost of {cost}.": "ZAŠTIĆENO kada se doda {what}, uz trošak {cost}."
  "PROTECTED as it stands: there is nothing to add.": "ZAŠTIĆENO u postojećem stanju: ništa ne treba dodati."
  "PROTECTED once the missing elements are added: {count}.":
    "ZAŠTIĆENO kada se dodaju elementi koji nedostaju: {count}."
  "NO DESIGN FOUND in the time allowed.": "REŠENJE NIJE NAĐENO u dozvoljenom vremenu."
  "NO DESIGN meets every condition.": "NIJEDNO REŠENJE ne ispunjava sve uslove."
  "{wires} and {rods}": "{wires} i {rods}"
  "1 wire": "1 zaštitno uže"
  "{count} wires": "{count} × zaštitno uže"
  "1 rod": "1 štapna hvataljka"
  "{count} rods": "{count} × štapna hvataljka"
  "Elements needed to meet the risk limit alone: {count}, with a coverage of {share} (C = {c}).":
    "Broj elemenata dovoljan samo za rizik: {count}, uz pokrivenost {share} (C = {c})."
  "Optimal among the {count} candidates: no set of them costs under {bound}. Other positions may cost less.":
    "Optimalno među kandidatima ({count}): nijedan njihov skup ne košta manje od {bound}. Drugi položaji bi mogli biti jeftiniji."
  "The best found, not proved least: no set of the {count} candidates costs under {bound} (gap {gap} %).":
    "Najbolje nađeno, bez dokaza da je najjeftinije: nijedan skup kandidata ({count}) ne košta manje od {bound} (razlika {gap} %)."
  "Heights were then lowered as far as coverage allows; before that the cost was {cost}.":
    "Visine su zatim smanjene koliko pokrivenost dozvoljava; pre toga je trošak bio {cost}."
  "Alternatives: only {found} were found of the {asked} asked for.":
    "Varijante: nađeno je samo {found} od traženih {asked}."
  "Even all {count} candidates together leave exposed: {names}. The worst lies {margin} m outside the zone.":
    "Ni svi kandidati zajedno ({count}) ne štite: {names}. U najgorem slučaju nedostaje {margin} m."
  "The risk fails even at full coverage (C = 0): fuzzy R_D is {risk}, over the limit {limit}.":
    "Rizik nije prihvatljiv ni pri potpunoj pokrivenosti (C = 0): fazi R_D je {risk}, iznad granice {limit}."
  "Full coverage alone would take {names}, at a cost of {cost}.":
    "Samo za potpunu pokrivenost trebalo bi dodati: {names}, uz trošak {cost}."
  "{sentence} That is the fewest that was found; fewer may be enough.": "{sentence} To je najmanji nađeni broj, bez dokaza."
  "With every candidate built": "Sa svim kandidatima"
  "The next cheapest found, at the heights offered. None is an earlier design with elements added.":
    "Sledeća najjeftinija nađena rešenja, na ponuđenim visinama. Nijedno nije samo dopuna nekog iznad njega."
  "No number of elements in the table brings the risk within its limit.":
    "Nijedan broj elemenata iz tabele ne zadovoljava ni sam uslov rizika."
  "The site as it stands": "Postojeće stanje"
  "Coverage stays full after the loss of any one element.":
    "Pokrivenost ostaje potpuna i posle gubitka bilo kog jednog elementa."
  "At least {years} years pass between damaging strikes, on average.":
    "Između štetnih udara u proseku prođe najmanje {years} god."
  "Add taller or nearer candidates at the worst points in the table below.":
    "Ponudite više ili bliže kandidate kod najnepovoljnijih tačaka navedenih ispod."
  "The file states a coverage but offers nothing to add. Give `counted`, or an equipment list.":
    "Datoteka navodi pokrivenost, ali ne nudi ništa što bi se dodalo. Navedite `counted` ili spisak opreme."
  "Time ran out before any choice met every condition. Allow more with --time-limit.":
    "Vreme je isteklo pre nego što je neki izbor ispunio sve uslove. Produžite ga opcijom --time-limit."
  "Even with every candidate built, a damaging strike gets through every {years} years, not {asked}.":
    "Čak i sa svim kandidatima štetan udar prodire jednom u {years} god., a traženo je {asked}."
  "Even with every candidate built, the loss of {lost} exposes {names}.":
    "Čak i sa svim kandidatima, gubitak elementa {lost} ostavlja bez zaštite: {names}."
  "The candidates can cover the equipment, but no choice of them meets the other conditions.":
    "Kandidati mogu da pokriju opremu, ali nijedan njihov izbor ne ispunjava ostale uslove."

  # Tables
  "Added": "Dodato"
  "Installed": "Postavljeno"
  "To add": "Treba dodati"
  "Name": "Naziv"
  "Kind": "Vrsta"
  "Position, {unit}": "Položaj, {unit}"
  "Cost": "Trošak"
  "Costs": "Troškovi"
  "Alternatives": "Varijante"
  "Count": "Broj"
  "Elements": "Elementi"
  "rod": "štap"
  "wire": "uže"
  "({start}) to ({end}), sag {sag}": "od ({start}) do ({end}), ugib {sag}"
  "at ({x}, {y}), tip at {height}": "u ({x}, {y}), vrh na {height}"
  "Pieces": "Oprema"
  "Piece": "Deo opreme"
  "State": "Stanje"
  "Coverage": "Pokrivenost"
  "Margin, m": "Rezerva, m"
  "Worst point, m": "Najnepovoljnija tačka, m"
  "protected": "zaštićeno"
  "unprotected": "nezaštićeno"
  "EXPOSED": "IZLOŽENO"
  "The margin is proved to 5 cm. A piece that could not be proved counts as exposed.":
    "Rezerva je dokazana sa tačnošću od 5 cm. Oprema za koju dokaz nije uspeo smatra se izloženom."
  "These are the {shown} pieces of {total} with the least margin. --report and --json list them all.":
    "Prikazano je {shown} od {total}, sa najmanjom rezervom. --report i --json navode sve."
  "Strikes a year: N_D {n_d}, N_L {n_l}, N_I {n_i}. R_D = R_V + R_W is direct; R_I is indirect.":
    "Udara godišnje: N_D {n_d}, N_L {n_l}, N_I {n_i}. R_D = R_V + R_W potiče od direktnih, a R_I od indirektnih udara."
  "Risk by number of elements": "Rizik u zavisnosti od broja elemenata"
  "Each row shows the most coverage that so many elements can give, to within 0.01, regardless of cost.":
    "Svaki red je izbor tog broja elemenata sa najvećom pokrivenošću, uz tačnost 0.01, bez obzira na trošak."
  "Crisp risk components, a year": "Klasično izračunate komponente rizika, godišnje"
  "Rules that fired": "Aktivirana pravila"
  "Rule": "Pravilo"
  "Strength": "Stepen aktivacije"
  "Alpha-cut": "Alfa-presek"
  "Lowest R_D": "Najmanji R_D"
  "Highest R_D": "Najveći R_D"
  "Tolerable throughout": "Prihvatljiv u celom opsegu"
  "Uncertain inputs": "Nesigurni ulazi"
  "Fuzzy R_D": "Fazi R_D"
  "Fuzzy risk": "Fazi rizik"
  "Risk met": "Rizik prihvatljiv"
  "Rods and wires": "Štapne hvataljke i zaštitna užad"
  "best possible": "najbolje moguće"
  "best found": "najbolje nađeno"
  "Inputs": "Ulazni podaci"
  "Method": "Postupak"
  "Symbol": "Oznaka"
  "Meaning": "Značenje"
  "Formula": "Formula"
  "Value": "Vrednost"
  "Unit": "Jedinica"
  "Source": "Izvor"
  "From": "Poreklo"
  "the input file": "ulazna datoteka"
  "ASSUMED": "PRETPOSTAVLJENO"
  "ASSUMED: {source}": "PRETPOSTAVLJENO: {source}"
  "Made by fuzzyrisk {version}.": "Izrađeno programom fuzzyrisk {version}."
  "The standards were used through secondary sources; this is no certificate of conformity.":
    "Standardi su korišćeni preko sekundarnih izvora; ovo nije potvrda o usaglašenosti."
  "SHA-256 of the input: {digest}": "SHA-256 ulaza: {digest}"

  # Pictures
  "Plan. Exposed parts are red. Around each piece, the zone is that of its own sphere.":
    "Osnova. Izloženi delovi su crveni. Oko svakog dela opreme prikazana je zona njegove sfere."
  "Sections through the worst point.": "Preseci kroz najnepovoljniju tačku."
  "The protected zone in three dimensions.": "Zaštitna zona u tri dimenzije."
  "Fuzzy R_D against the unprotected share.": "Fazi R_D u zavisnosti od nezaštićenog udela."
  "The fuzzy sets, and the rules that fire.": "Fazi skupovi i aktivirana pravila."
  "limit {limit}, above this chart": "granica {limit}, iznad dijagrama"
  "limit {limit}": "granica {limit}"
  "number of elements": "broj elemenata"
  "fuzzy R_D": "fazi R_D"
  "crisp bounds": "klasične granice"
  "this site": "ovo postrojenje"
  "C, the unprotected share": "C, nezaštićeni udeo"
  "R_D, a year": "R_D, godišnje"
  "range of the uncertain inputs": "opseg nesigurnih ulaza"
  "distance from the worst point (circled), m; heights are not to scale":
    "rastojanje od najnepovoljnije tačke (zaokružena), m; visine nisu u razmeri"
  "Section through {name}, at {bearing}° to the x axis": "Presek kroz {name}, pod uglom {bearing}° prema osi x"
  "Heights may be stretched.": "Visine mogu biti uvećane."
  "standing": "postojeće"
  "added": "dodato"
  "Plan: {share}": "Osnova: {share}"
  "zone at {height} m": "zona na {height} m"
  "zone near the ground": "zona pri tlu"
  "equipment": "oprema"
  "exposed": "izloženo"
  "Membership": "Pripadnost"
  "{name}: no rule fires": "{name}: nijedno pravilo nije aktivirano"

  # The shipped rule base
  "minimal": "minimalan"
  "small": "mali"
  "low": "nizak"
  "medium": "srednji"
  "large": "veliki"
  "high": "visok"
  "maximal": "maksimalan"
  "if C is minimal then R_D is minimal": "ako je C minimalan, R_D je minimalan"
  "if C is small then R_D is low": "ako je C mali, R_D je nizak"
  "if C is medium then R_D is medium": "ako je C srednji, R_D je srednji"
  "if C is large then R_D is high": "ako je C veliki, R_D je visok"
  "if C is maximal then R_D is maximal": "ako je C maksimalan, R_D je maksimalan"
  "Protected share, 1 − C": "Zaštićeni udeo, 1 − C"
  "Thunderstorm days a year": "Broj grmljavinskih dana godišnje"
  "Ground flashes per km² a year": "Broj udara u tlo po km² godišnje"
  "Least shielding margin of any piece, in metres": "Najmanja rezerva zaštite na opremi, u metrima"
  "Height of the site, in metres": "Visina postrojenja, u metrima"
  "Collection area, in m²": "Prihvatna površina, u m²"
  "{output} falls as C rises, by {share} % of its range: it is {high} at {start}, but {low} at {end}.":
    "{output} opada kada C raste, za {share} % svog opsega: iznosi {high} za {start}, a {low} za {end}."
  "{symbol}, held at the end of the rule base's range": "{symbol}, zadržano na kraju opsega baze pravila"
  "Points at which the fuzzy set of R_D is sampled": "Broj tačaka u kojima se računa fazi skup R_D"
  "The rule base's default, since no rule fires":
    "Podrazumevana vrednost baze pravila, jer nijedno pravilo nije aktivirano"
  "A site cannot use this rule base: {problem}.":
    "Ova baza pravila ne može se primeniti na postrojenje: {problem}."
  "Fuzzy risk of a direct strike": "Fazi rizik od direktnog udara"
  "Strength of rule {number}": "Stepen aktivacije pravila {number}"

  # Climate
  "Interpolated: {method}. The nearest station, {station}, is {distance} km away":
    "Interpolirano: {method}. Najbliža stanica, {station}, udaljena je {distance} km"
  "inverse-square-distance weighting of {count} stations; leave-one-out error {rms} {unit} (root mean square), at worst {worst}":
    "težine obrnuto srazmerne kvadratu rastojanja, broj stanica {count}; greška unakrsne provere {rms} {unit} (srednja kvadratna), najviše {worst}"
  "the value of a single station, so the map is coarse and its error is unknown":
    "vrednost jedne stanice, pa je karta gruba, a njena greška nepoznata"
  "{method}; the map is coarse": "{method}; karta je gruba"
  "Thunder days": "Grmljavinski dani"
  "Ground flash density": "Gustina udara u tlo"

  # Risk and costs
  "Yearly cost of protection": "Godišnji trošak zaštite"
  "Interest rate": "Kamatna stopa"
  "Amortisation rate": "Stopa amortizacije"
  "Maintenance rate": "Stopa održavanja"
  "Yearly saving": "Godišnja ušteda"
  "Break-even price of protection": "Granična cena isplativosti zaštite"
  "Unprotected share": "Nezaštićeni udeo"
  "Protected share": "Zaštićeni udeo"
  "Strikes to the connected structure": "Udari u povezani objekat"
  "Strikes to the yard": "Udari u postrojenje"
  "Strikes near the yard": "Udari u blizini postrojenja"
  "Loss by physical damage": "Gubitak usled fizičkog oštećenja"
  "Physical damage from strikes to the yard": "Fizičko oštećenje usled udara u postrojenje"
  "Equipment failure from strikes to the yard": "Kvar opreme usled udara u postrojenje"
  "Physical damage from strikes to the connected structure": "Fizičko oštećenje usled udara u povezani objekat"
  "Equipment failure from strikes to the connected structure": "Kvar opreme usled udara u povezani objekat"
  "Equipment failure from strikes nearby": "Kvar opreme usled udara u blizini"
  "Direct-strike risk": "Rizik od direktnog udara"
  "Indirect risk": "Rizik od indirektnog udara"
  "Risk of physical damage": "Rizik od fizičkog oštećenja"
  "Risk of equipment failure": "Rizik od kvara opreme"
  "{title}, unprotected": "{title}, bez zaštite"
  "Collection area": "Prihvatna površina"
  "Value of the structures": "Vrednost objekata"
  "Value of the equipment": "Vrednost opreme"
  "Value of other contents": "Vrednost ostalog sadržaja"
  "Yearly loss without protection": "Godišnji gubitak bez zaštite"
  "Yearly loss with protection": "Godišnji gubitak sa zaštitom"
  "Price of protection": "Cena zaštite"
  "the bounds of the equipment": "gabarit opreme"
  "Length": "Dužina"
  "Width": "Širina"
  "Height": "Visina"
  "Share lost by physical damage": "Udeo izgubljen usled fizičkog oštećenja"
  "Share lost by equipment failure": "Udeo izgubljen usled kvara opreme"
  "Location factor": "Faktor lokacije"
  "Transformer factor": "Faktor transformatora"
  "Environment factor": "Faktor okoline"
  "Probability of physical damage": "Verovatnoća fizičkog oštećenja"
  "Probability of damage with surge protection": "Verovatnoća oštećenja uz prenaponsku zaštitu"
  "Fire provisions": "Protivpožarne mere"
  "Risk of fire": "Rizik od požara"
  "Tolerable risk": "Prihvatljivi rizik"
  "1/year": "1/god."
  "days/year": "dana/god."
  "1/(km²·year)": "1/(km²·god.)"
  "year": "god."
  "years": "god."
  "days": "dana"

  # Zones
  "Radius of the rolling sphere": "Poluprečnik kotrljajuće sfere"
  "Weakest stroke that the protection level is to capture": "Najslabiji udar koji nivo zaštite treba da prihvati"
  "a rolling sphere of {radius} m": "kotrljajuća sfera od {radius} m"
  "{model} at {span} kA": "{model} pri {span} kA"
  "The model is given for heights of {low} to {high} m. Outside them: {count}, such as {name} at {height} m.":
    "Model važi za visine od {low} do {high} m. Van njih je: {count}, na primer {name} na {height} m."
  "Striking distance to a wire at the top of the equipment": "Udarno rastojanje do užeta u visini vrha opreme"
  "Design current": "Projektna struja"
  "Basic insulation level": "Podnosivi atmosferski udarni napon"
  "Current that the insulation stands": "Struja koju izolacija podnosi"
  "Surge impedance": "Karakteristična impedansa"
  "Mean height": "Srednja visina"
  "Radius of the bus": "Poluprečnik sabirnice"
  "Corona radius": "Poluprečnik korone"
  "three-dimensional geometry under {method}": "trodimenzionalna geometrija; model: {method}"
  "Pieces of equipment": "Broj delova opreme"
  "Rods and wires that stand": "Postojeće hvataljke i užad"
  "Elements installed": "Postavljeni elementi"
  "Elements that give full coverage": "Elementi za potpunu pokrivenost"
  "Least margin of any piece": "Najmanja rezerva na opremi"
  "the layout": "dispozicija"

  # Advice, strike rates, empirical zones and sources
  "A wire that breaks can fall on the bus below it. Above a bus: {wires_above_bus}.":
    "Uže koje se prekine može pasti na sabirnicu ispod sebe. Iznad sabirnice: {wires_above_bus}."
  "Add a copy of {name} one metre from it, and assess the site without {name}":
    "Dodati isti element na metar od elementa {name}, a zatim izgubiti {name}"
  "Add shielding": "Dodati hvataljke i užad"
  "Add spare elements": "Dodati rezervne elemente"
  "Advice": "Preporuke"
  "Anderson, for strokes to wires and masts, through Grujić (2016), eq. 2.9":
    "Anderson, za udare u užad i stubove, prema Grujić (2016), jedn. 2.9"
  "Anderson, for temperate regions and Serbia, through Grujić (2016), Table 2.1":
    "Anderson, za umerene oblasti i Srbiju, prema Grujić (2016), tabela 2.1"
  "Brown and Whitehead (one secondary source)": "Brown i Whitehead (jedan sekundarni izvor)"
  "Candidates outside the model's heights protect nothing. There are {count}: {reason}.":
    "Kandidati van visina za koje model važi ne štite ništa. Ima ih {count}: {reason}."
  "Constants of the allowable stroke current": "Konstante dozvoljene struje udara"
  "Coverage is only {coverage}, and R_D may reach {R_D_highest}, over the limit {R_T}.":
    "Pokrivenost je samo {coverage}, a R_D može dostići {R_D_highest}, iznad granice {R_T}."
  "Damaging a year": "Štetnih godišnje"
  "Damaging strikes to the equipment": "Štetni udari u opremu"
  "Fitted by us to the 50 % and 2 % currents of Grujić (2016), section 6.4":
    "Naše prilagođenje strujama od 50 % i 2 % iz Grujić (2016), odeljak 6.4"
  "For strokes to flat ground, through Grujić (2016), eq. 2.10":
    "Za udare u ravno tlo, prema Grujić (2016), jedn. 2.10"
  "IEEE 998 (one secondary source); Grujić (2016), eq. 2.11":
    "IEEE 998 (jedan sekundarni izvor); Grujić (2016), jedn. 2.11"
  "IEEE 998 (one secondary source; the corona formula is unconfirmed)":
    "IEEE 998 (jedan sekundarni izvor; formula za koronu nije potvrđena)"
  "IEEE 998, through secondary sources": "IEEE 998, prema sekundarnim izvorima"
  "IEEE practice for overhead lines (one secondary source)":
    "Praksa IEEE za nadzemne vodove (jedan sekundarni izvor)"
  "Largest current that gets through": "Najveća struja koja prodire"
  "Largest, kA": "Najveća, kA"
  "Mean area from which damaging leaders reach the equipment":
    "Srednja površina sa koje štetni lideri dopiru do opreme"
  "Mean area from which leaders reach the equipment": "Srednja površina sa koje lideri dopiru do opreme"
  "Mean time between shielding failures": "Srednje vreme između otkaza zaštite"
  "Median peak current": "Medijana temene struje"
  "No damaging strike is expected; {through}.": "Štetan udar se ne očekuje; {through}."
  "No shielding is enough: at full coverage R_D is still {R_D_at_full_coverage}, over the limit {R_T}.":
    "Nijedan sistem hvataljki nije dovoljan: pri potpunoj pokrivenosti R_D je i dalje {R_D_at_full_coverage}, iznad granice {R_T}."
  "No vertical leader reaches the equipment.": "Nijedan vertikalni lider ne dopire do opreme."
  "One damaging strike in {years} years; {through}.": "Jedan štetan udar u {years} god.; {through}."
  "One lost element is enough to expose equipment. Without {weak_element}, these are exposed: {weak_pieces}.":
    "Gubitak jednog elementa dovoljan je da oprema ostane izložena. Bez elementa {weak_element}: {weak_pieces}."
  "Protection does not pay in money: the yearly saving is {saving}. It would pay at a price under {break_even_price}.":
    "Zaštita se novčano ne isplati: godišnja ušteda je {saving}. Isplatila bi se po ceni nižoj od {break_even_price}."
  "Protective angle": "Zaštitni ugao"
  "Protective angle between terminals": "Zaštitni ugao između hvataljki"
  "R_D of {R_D} meets the limit, but coverage is only {coverage}. A design must meet both.":
    "R_D od {R_D} je u granici, ali je pokrivenost samo {coverage}. Rešenje mora ispuniti oba uslova."
  "Raise every rod and wire by {lift} {unit}": "Podići sve hvataljke i užad za {lift} {unit}"
  "Raise the protection level or the fire provisions": "Podići nivo zaštite ili protivpožarne mere"
  "Relative loss": "Relativni gubitak"
  "Replace the wires above a bus": "Zameniti užad iznad sabirnica"
  "Set {values}": "Postaviti {values}"
  "Spread of a rod's zone, eq. 2.1": "Širenje zone štapne hvataljke, jedn. 2.1"
  "Spread of a wire's zone, eq. 2.6": "Širenje zone užeta, jedn. 2.6"
  "Strikes a year": "Udara godišnje"
  "Strikes to the equipment": "Udari u opremu"
  "Striking distance at 10 kA to a wire at the top of the equipment":
    "Udarno rastojanje pri 10 kA do užeta u visini vrha opreme"
  "TP-25 gives the zone between two rods only up to {limit} m. Taller rods, such as {name}, count there as fictitious rods of that height, which is on the safe side.":
    "TP-25 daje zonu između dve hvataljke samo do {limit} m. Više hvataljke, kao {name}, tu se računaju kao fiktivne hvataljke te visine, što je na strani sigurnosti."
  "The assumed {angle}° is for equipment up to {limit} m. {name} is {height} m high, and a rule that goes by the terminal's height would ask for less. Set shielding.angle_deg.":
    "Pretpostavljenih {angle}° važi za opremu do {limit} m. Visina za {name} je {height} m, a pravilo koje zavisi od visine hvataljke tražilo bi manji ugao. Zadajte shielding.angle_deg."
  "The indirect risk R_I is {R_I}, over the limit {R_T}. Shielding does not lower it.":
    "Rizik od indirektnih udara R_I je {R_I}, iznad granice {R_T}. Hvataljke ga ne smanjuju."
  "The margin at {tightest_piece} is only {margin_m} m. More sag, or an error in building, can expose it.":
    "Rezerva kod {tightest_piece} je samo {margin_m} m. Veći ugib ili greška u izvođenju mogu ostaviti opremu izloženom."
  "The shielding is laid out for {design_current_ka} kA, but {weakest_piece} withstands only {withstand_current_ka} kA. Strokes between the two can get through and flash it over.":
    "Zaštita je projektovana za {design_current_ka} kA, ali {weakest_piece} podnosi samo {withstand_current_ka} kA. Udari između te dve struje mogu prodreti i izazvati preskok."
  "The verdict rests on assumed or interpolated inputs. Find out their real values: {deciding_inputs}.":
    "Ocena zavisi od pretpostavljenih ili interpoliranih ulaza. Utvrdite njihove stvarne vrednosti: {deciding_inputs}."
  "The zone comes from {method}, used outside the range that its source gives. The verdict may not hold.":
    "Zona je određena van opsega koji navodi izvor modela ({method}). Ocena možda ne važi."
  "Vertical leaders. Striking distances: {model}. Currents: {currents}.":
    "Vertikalni lideri. Udarna rastojanja: {model}. Struje: {currents}."
  "What gets through": "Šta prodire"
  "What gets through: the worst {few} of {count} pieces":
    "Šta prodire: najugroženijih {few} od {count} delova opreme"
  "Whole site": "Celo postrojenje"
  "Withstand, kA": "Podnosi, kA"
  "Yearly rate": "Godišnja stopa"
  "Years between failures": "Godina između otkaza"
  "a cautious default of fuzzyrisk": "oprezna podrazumevana vrednost programa fuzzyrisk"
  "a default of fuzzyrisk": "podrazumevana vrednost programa fuzzyrisk"
  "a fixed angle of {angle}°": "stalan ugao od {angle}°"
  "a rule of fuzzyrisk": "pravilo programa fuzzyrisk"
  "a short search found nothing; `design` searches longer": "kratka pretraga nije ništa našla; `design` traži duže"
  "an assumed fixed angle of {angle}°": "pretpostavljen stalan ugao od {angle}°"
  "both are already the best in the tables": "oba su već najbolja u tabelama"
  "coverage {share} %": "pokrivenost {share} %"
  "every current gets through": "prodire svaka struja"
  "median {median} kA": "medijana {median} kA"
  "no choice of the candidates gives full coverage": "nijedan izbor kandidata to ne postiže"
  "not protected": "nije zaštićeno"
  "rods along their lines are not enough; `design` tries more positions":
    "hvataljke duž njihovih pravaca to ne postižu; `design` pokušava više"
  "strokes of up to {current} kA get through": "prodiru udari do {current} kA"
  "the curves of TP-25": "krive iz TP-25"
  "the largest I with an open area": "najveća struja I sa otvorenom površinom"
  "the site is too large for a quick search; run `design`":
    "postrojenje je preveliko da bi se to ovde probalo; `design` to može"
  "tp25 holds for rods below {limit} m, and {name} is {height} m high":
    "tp25 važi za hvataljke niže od {limit} m, a visina za {name} je {height} m"
  "tp25 holds for wires up to {limit} m, and {name} is {height} m high":
    "tp25 važi za užad do {limit} m, a visina za {name} je {height} m"
  "unknown": "nepoznato"
  "{basis} Surge impedance: {ohms} Ω (assumed).": "{basis} Karakteristična impedansa: {ohms} Ω (pretpostavljeno)."
  "{basis} With no bil_kv, every strike is assumed to do damage.":
    "{basis} Bez bil_kv pretpostavlja se da je svaki udar štetan."
  "{line}; cost {cost}": "{line}; trošak {cost}"
  "{line}; cost {cost}, at assumed prices": "{line}; trošak {cost}, po pretpostavljenim cenama"
  "{line}; not priced": "{line}; bez cene"
  "{line}; yearly saving {saving}": "{line}; godišnja ušteda {saving}"
  "{outer} ({angle}° between terminals)": "{outer} ({angle}° između hvataljki)"
  "{setting}, and add shielding": "{setting}, uz dodatne hvataljke i užad"
  "{text} ({risk} at full coverage)": "{text} ({risk} pri potpunoj pokrivenosti)"
  "{text}, margin {margin} m": "{text}, rezerva {margin} m"
  "{verdict}, coverage {share}, R_D {risk}": "{verdict}, pokrivenost {share}, R_D {risk}"
  "∫ open area(I) · density(I) dI": "∫ otvorena površina(I) · gustina(I) dI"
  "∫ open area(I) · density(I) dI, above I_s": "∫ otvorena površina(I) · gustina(I) dI, iznad I_s"
  "up to {risk}": "do {risk}"
  "0 (assumed)": "0 (pretpostavljeno)"
  "{text} (assumed)": "{text} (pretpostavljeno)"

  # The joining words of citations and formulas
  "Table": "tabela"
  "Tables": "tabele"
  "section": "odeljak"
  "sections": "odeljci"
  "chapter": "poglavlje"
  "chapters": "poglavlja"
  "eq": "jedn"
  "through": "prema"
  "and": "i"
  "over": "na opsegu"

  # Clearance and supports
  "NOT PROTECTED: a rod or wire is too close to a live part.":
    "NIJE ZAŠTIĆENO: hvataljka ili zaštitno uže je preblizu dela pod naponom."
  "NOT PROTECTED: a rod or wire is too close to a live part, and equipment is exposed.":
    "NIJE ZAŠTIĆENO: hvataljka ili zaštitno uže je preblizu dela pod naponom, a oprema je izložena."
  "NOT PROTECTED: a rod or wire is too close to a live part, and the risk is not met.":
    "NIJE ZAŠTIĆENO: hvataljka ili zaštitno uže je preblizu dela pod naponom, a uslov za rizik nije ispunjen."
  "Clearance: earthed steel is too close to live parts. Clashes: {count}.":
    "Sigurnosni razmak: uzemljeni delovi su preblizu delova pod naponom. Broj nedovoljnih razmaka: {count}."
  "Clearance: kept everywhere, with over {ample} m to spare.":
    "Sigurnosni razmak: svuda je ispunjen, uz rezervu veću od {ample} m."
  "Clearance: kept everywhere. At the tightest, {gap}.": "Sigurnosni razmak: svuda je ispunjen. Na najužem mestu {gap}."
  "Clearance: not checked, because no piece is live. Give voltage_kv to have it checked.":
    "Sigurnosni razmak: nije proveren, jer nijedan deo opreme nije pod naponom. Za proveru navedite voltage_kv."
  "{terminal} is {distance} m from {piece}, which needs {needed} m":
    "razmak {terminal} – {piece} iznosi {distance} m, a potrebno je {needed} m"
  "--report and --json list them all.": "Svi su navedeni uz --report i --json."
  "Clashes": "Nedovoljni razmaci"
  "Rod or wire": "Hvataljka ili uže"
  "Live piece": "Deo pod naponom"
  "Distance, m": "Razmak, m"
  "Needed, m": "Potrebno, m"
  "Where, m": "Mesto, m"
  "Warnings about the input": "Upozorenja o ulaznim podacima"
  "portal": "portal"
  "too close": "preblizu"
  "Least clearance in air": "Najmanji sigurnosni razmak u vazduhu"
  "Voltage of live pieces that state none": "Napon delova pod naponom za koje on nije naveden"
  "the usual level for the voltage, after IEC 60071-1 (recalled, not confirmed)":
    "uobičajeni stepen izolacije za taj napon, prema IEC 60071-1 (po sećanju, nije potvrđeno)"
  "ITC-RAT 12, after EN 60071 (one secondary source; unconfirmed below a BIL of 170 kV)":
    "ITC-RAT 12, prema EN 60071 (jedan sekundarni izvor; nije potvrđeno za BIL ispod 170 kV)"
  "ITC-RAT 12, after EN 60071": "ITC-RAT 12, prema EN 60071"
  "A BIL of {bil} kV is given for {voltage} kV, where {usual} kV is usual. The BIL was used; check both.":
    "Za napon {voltage} kV naveden je BIL od {bil} kV, a uobičajeno je {usual} kV. Upotrebljen je navedeni BIL; proverite oba podatka."
  "The table of clearances ends at a BIL of {last} kV. For {bil} kV, {clearance} m is assumed by extrapolating on the safe side.":
    "Tabela razmaka se završava sa BIL od {last} kV. Za {bil} kV pretpostavljeno je {clearance} m, ekstrapolacijom na strani sigurnosti."
  "Wire ends that hang from no mast or portal of this file, {count} in all: {ends}. They shield only if something really holds them.":
    "Krajevi užadi koji nisu vezani ni za jedan stub ili portal iz ove datoteke, ukupno {count}: {ends}. Užad štite samo ako ih nešto zaista nosi."
  "These rods stand on a portal but have no base, so they are taken to reach the ground: {names}.":
    "Ove hvataljke stoje na portalu, ali nemaju ključ base, pa se uzima da dosežu do tla: {names}."
  "What already stands is too close to a live part. No addition can mend that: move it or remove it.":
    "Postojeći element je preblizu dela pod naponom. To se ne rešava dodavanjem: pomerite ga ili uklonite."
  "Candidates left out because they are too close to equipment: {names}.":
    "Kandidati izostavljeni zato što su preblizu opreme: {names}."
  "Too close to a live part, where the air can flash over in service: {clashing_terminals}.":
    "Preblizu dela pod naponom, gde u pogonu može doći do preskoka: {clashing_terminals}."
  "Replace what is too close": "Zameniti ono što je preblizu"
  "it would bring {terminal} too close to {piece}": "razmak {terminal} – {piece} postao bi premali"
  "{text}, clashes {count}": "{text}, nedovoljnih razmaka {count}"
  "{text}, foot at {base}": "{text}, podnožje na {base}"

  # The two spheres of IEEE 998
  "Factor on the sphere that rolls over the masts alone": "Činilac sfere koja se kotrlja samo preko štapnih hvataljki"
  "Radius of that sphere": "Poluprečnik te sfere"
  "a rolling sphere of {radius} m, since no piece is live":
    "kotrljajuća sfera od {radius} m, jer nijedan deo opreme nije pod naponom"
  "{method} (a sphere of {radius} m for what is not live)": "{method} (sfera od {radius} m za ono što nije pod naponom)"
  "{method}, with k = 1": "{method}, uz k = 1"
  "{method}, with k = {k} over the masts alone": "{method}, uz k = {k} samo preko štapnih hvataljki"
  "{method}, with k = {k} over the masts alone for {count} of the pieces and k = 1 for the rest":
    "{method}, uz k = {k} samo preko štapnih hvataljki za deo opreme ({count}) i k = 1 za ostatak"
  "{basis} The rates use k = 1 for masts too, which is on the safe side.":
    "{basis} Učestanosti su računate sa k = 1 i za štapne hvataljke, što je na strani sigurnosti."
  "This model gives k = 1.2 to masts but not to the ground or the equipment. That is not the method of IEEE 998, and it overstates what a mast protects. Do not build from it; use ieee998.":
    "Ovaj model daje k = 1.2 štapnim hvataljkama, ali ne i tlu ni opremi. To nije metoda iz IEEE 998 i precenjuje zonu zaštite hvataljke. Ne gradite po njemu; koristite ieee998."
