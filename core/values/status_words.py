"""The words in which a road's status is reported, in English, Spanish, French and Portuguese.

The commonest of German, Italian and Indonesian are among them. All are in lower case without
accents. "+" stands for the endings o, a, os and as, and "*" for French's none, e, s and es.
"""

from __future__ import annotations

_ENDINGS = {"+": ("o", "a", "os", "as"), "*": ("", "e", "s", "es")}


def _words(*lines: str) -> frozenset[str]:
    return frozenset(
        stem.rstrip("+*") + ending
        for stem in " ".join(lines).split()
        for ending in _ENDINGS.get(stem[-1], ("",))
    )


#: Phrases, as regular expressions, that say what one of the words below says.
IDIOMS = {
    "closed": "out of (service|use|order)|no go|under water|fuera de servicio|bajo (el )?agua"
    "|hors (service|d usage)|sous (l eau|les eaux)|fora de servico|debaixo d agua"
    "|(cannot|can not|can t) (pass|cross|be (used|passed|crossed))"
    "|(trucks|vehicles|traffic) (are )?(not allowed|prohibited|banned)"
    "|paso prohibido|prohibido el (paso|transito)|(acces|passage|circulation) impossible",
    "not": "isn t|n est plus",
    "destroyed": "bridge (is )?(down|out|gone|missing|broken|fell|fallen)|(broken|fallen) bridge"
    "|puente roto|perdida (total )?de (la )?(banca|calzada|plataforma)|pont (casse|rompu|tombe)"
    "|afectacion total|queda (da|de) ponte|ponte (caiu|quebrada|levada)",
    "open": "in service|en servicio|en service|em servico",
    "partly": "(one|single|left|right) lane|^lane|(un( solo)?|^) ?carril|media calzada|une voie"
    "|meia pista|uma faixa",
    "possibly": "(may|might) (be|have been|have)|(peut|pourrait) etre|puede estar|pode estar",
}
DESTROYED = _words(
    "destroyed collapsed collapse washed washout swept",
    "destruid+ colapsad+ colapso colapsou derrumbad+ caid+ desabad+ desabou",
    "detruit* effondre* effondrement emporte* ecroule*",
    "zerstort eingesturzt distrutt+ crollat+ runtuh ambruk",
)
#: As a status these close a road. As a field's name they may as well mark a forecast or a plan.
CAUSES = _words(
    "landslide rockfall debris planned proposed derrumbe deslizamiento eboulement deslizamento"
)
CLOSED = (
    DESTROYED
    | CAUSES
    | _words(
        "closed closure shut blocked blockage roadblock obstructed cut severed flooded submerged",
        "underwater impassable impassible unpassable inaccessible unusable undrivable abandoned",
        "inundated unmotorable untrafficable disused ruined ruins",
        "suspendid+ incomunicad+ interrompu* interdit* impedid+ intrafegavel",
        "gesperrt unpassierbar chius+ interrott+ putus terputus ditutup",
        "cerrad+ cierre bloquead+ bloqueo cortad+ interrumpid+ obstruid+ inhabilitad+ clausurad+",
        "inundad+ intransitable* inaccesible*",
        "ferme* fermeture bloque* coupe* barre* inonde* submerge* impraticable* infranchissable*",
        "fechad+ bloqueio interditad+ interdicao interrompid+ alagad+ submers+",
        "intransitavel intransitaveis inacessivel impraticavel tutup",
    )
)
DAMAGED = _words(
    "damage damaged damages danad+ dano danos averiad+ danificad+ endommage* dommage* degat*",
    "affected afectacion afectad+ afetad+ affecte* beschadigt danneggiat+ rusak",
)
#: A road can be driven, but not as usual.
HINDERED = _words(
    "restricted restriction* difficult difficulty difficulties caution",
    "restringid+ restriccion* dificultad* precaucion restreint* difficile* difficulte*",
    "difficilement condicionad+ restrit+ restricao restricoes dificuldade*",
)
OPEN = _words(
    "open opened reopened passable clear cleared lifted ok intact* undamaged unaffected normal*",
    "operational functional usable drivable accessible*",
    "abiert+ reabiert+ transitable* habilitad+ despejad+ libre* accesible* operativ+ intact+",
    "ouvert* rouvert* praticable* degage* abert+ reabert+ liberad+ livre transitavel acessivel",
    "unblocked motorable trafficable repaired reparad+ repare* trafegavel offen frei",
    "apert+ buka",
)
#: Denied, these close a road: "no access", "sin paso".
PASSAGE = _words("access entry passage trucks vehicles acceso paso acces acesso passagem")
#: A field of such a name asks whether a road is open.
PASSABILITY = _words(
    "passability accessibility trafficability transitabilidad accesibilidad praticabilite",
    "accessibilite trafegabilidade transitabilidade acessibilidade",
)
#: Denied, these say that nobody knows: "not analysed", "sin datos".
SURVEYED = _words(
    "analysed analyzed assessed surveyed verified checked known data information",
    "analizad+ evaluad+ evaluar verificad+ datos informacion analyse* evalue* verifie* donnees",
    "analisad+ avaliad+ dados informacao",
)
UNKNOWN = _words(
    "unknown unassessed unverified unspecified desconocid+ inconnu* desconhecid+",
)
#: They have other senses too: a cerrada is a dead end, a ferme a farm, a landslide a road sign.
AMBIGUOUS = (
    HINDERED
    | CAUSES
    | _words(
        "cut closure shut swept washed abandoned affected clear ok normal* lifted functional",
        "disused ruined ruins suspendid+ interdit* impedid+ chius+ frei",
        "cerrad+ cierre cortad+ caid+ libre* ferme coupe barre bloque fechad+ livre",
    )
)

DENIALS = _words(
    "no not non none without sin ningun ninguna pas sans aucun* nao sem nenhum nicht tidak"
)
#: What may stand between a denial and the word that it denies.
AFTER_DENIAL = _words(
    "visible* apparent* significant major structural longer yet been currently sign* of road",
    "es esta hay se de plus encore e ha visivel visiveis",
)
PARTLY = _words("partly partial partially parcial parcialmente partiel* partielle partiellement")
POSSIBLY = _words(
    "possibly possible* probably probable* likely potentially suspected risk",
    "posible* posiblemente probablemente riesgo possiblement probablement potentiellement",
    "risque possivel possiveis possivelmente provavelmente risco",
)
SLIGHTLY = _words(
    "slight slightly minor negligible light lightly leve* levemente menor* leger* legerement",
    "mineur* ligeiramente",
)
BADLY = _words(
    "moderate moderately severe* severely major heavy heavily highly moderad+ sever+ grave*",
    "gravemente modere* gravement",
)
WHOLLY = _words("total* totally complete completely fully totalmente totalement")
#: A road that is open to these alone is closed to a tanker.
SMALL_TRAFFIC = _words(
    "4x4 4wd light cars motorbike* motorcycle* moto* pedestrian* foot livian+ liger+ peaton*",
    "leger* pieton* leves pedestre*",
)
TRUCKS = _words("all truck* lorries hgv camion* caminhoes todo* tous")
LIGHT = _words("light small livian+ liger+ leger* leves")
ONLY = _words("only solo solamente unicamente seulement uniquement apenas somente so")
#: A status that holds at some times, or held once.
AT_TIMES = _words(
    "night* winter summer season seasonal seasonally weekend* sunday* when if during sometimes",
    "often formerly previously noche invierno temporada cuando domingo* nuit hiver saison quand",
    "dimanche* noite inverno quando",
)
ROADS = _words(
    "road* bridge* street highway route* tunnel culvert via* carretera camino puente ruta tunel",
    "pont chaussee rue estrada rodovia ponte",
)
FILLERS = _words(
    "is are was has been the a to for by with and of out off away all both now currently etre",
    "traffic vehicle* truck* hgv flag yn yes",
    "el la los las al con y en para por del todo transito trafico vehiculo* camion*",
    "le les est au aux avec et pour circulation vehicule* o ao com trafego veiculo* caminhoes",
)
#: In a list of closures, these mark one that is over.
ENDED = _words(
    "resolved ended expired inactive past cancelled removed resuelt+ finalizad+ inactiv+",
    "levantad+ termine* resolu* leve levee inactif resolvid+ encerrad+ inativ+",
)
#: How well a road is kept, or that it exists, says nothing of a disaster.
UPKEEP = _words(
    "excellent* very good fair average poor bad intermediate deficient paved unpaved gravel",
    "dry active existing built official condition muy buen+ buen regular mal+ mal estado activ+",
    "existente pavimentad+ tres bon bonne moyen moyenne mauvais* etat bom boa ruim pessim+",
)
