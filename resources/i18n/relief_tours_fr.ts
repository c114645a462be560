<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="fr">
 <context>
  <name>ReliefTours</name>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Its roads do not lead to the depot and back</source>
   <translation>Ses routes ne permettent pas l’aller-retour au dépôt</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Cut off by a closure</source>
   <translation>Isolé par une fermeture</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Lies at 0, 0: its coordinates are probably missing</source>
   <translation>Situé en 0, 0 : ses coordonnées manquent sans doute</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Its coordinates are not on Earth</source>
   <translation>Ses coordonnées sont hors de la Terre</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>{distance} from the nearest road</source>
   <translation>À {distance} de la route la plus proche</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>People in need: {all}. Served: {served}. Unreachable: {rest}.</source>
   <translation>Personnes dans le besoin : {all}. Desservies : {served}. Inaccessibles : {rest}.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>People in need: {all}, which is {share}% of {population}. Served: {served}. Unreachable: {rest}.</source>
   <translation>Personnes dans le besoin : {all}, soit {share}% de {population}. Desservies : {served}. Inaccessibles : {rest}.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Served, but beyond the walking limit: from {least} to {most} people, by plan.</source>
   <translation>Desservies, mais hors de la limite de marche : de {least} à {most} personnes, selon le plan.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>People served, but beyond the walking limit: {most}.</source>
   <translation>Personnes desservies, mais hors de la limite de marche : {most}.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>People who fetch their water at the depot in plan {number}, and get none by truck: {people}. If they cannot, turn off "People can fetch water at the depot".</source>
   <translation>Personnes qui vont chercher l’eau au dépôt dans le plan {number}, et n’en reçoivent pas par camion : {people}. Si elles ne le peuvent pas, décochez « On peut prendre l’eau au dépôt ».</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Left out, as more than {distance} from any road: {names} (people: {people}). They are in the layer "Not served". Add their tracks to the roads, or raise "Farthest from a road".</source>
   <translation>Lieux écartés, car à plus de {distance} de toute route : {names} (personnes : {people}). Ils figurent dans la couche « Non desservis ». Ajoutez leurs pistes aux routes, ou augmentez « Distance max. à une route ».</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Left out, as their roads do not lead to the depot: {names} (people: {people}). They are in the layer "Not served". "Check network" shows where the roads break.</source>
   <translation>Lieux écartés, car leurs routes ne mènent pas au dépôt : {names} (personnes : {people}). Ils figurent dans la couche « Non desservis ». « Vérifier le réseau » montre où les routes s’interrompent.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Taken to walk straight to a farther road, as the nearest leads nowhere: {names} (people: {people}). Check that nothing, such as a river, is in their way.</source>
   <translation>Supposés marcher tout droit vers une route plus éloignée, car la plus proche ne mène nulle part : {names} (personnes : {people}). Vérifiez que rien, une rivière par exemple, ne leur barre le passage.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Sites moved more than {distance}, as trucks cannot use their nearest road: {count} of {all}. "Check network" shows why.</source>
   <translation>Sites déplacés de plus de {distance}, car les camions ne peuvent pas prendre la route la plus proche : {count} sur {all}. « Vérifier le réseau » montre pourquoi.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Trucks start {distance} from the depot, as its nearest road is closed or leads nowhere. Check that they can get there.</source>
   <translation>Les camions partent à {distance} du dépôt, car sa route la plus proche est fermée ou ne mène nulle part. Vérifiez qu’ils peuvent s’y rendre.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>The depot is {distance} from the road where the trucks start. Check its place.</source>
   <translation>Le dépôt est à {distance} de la route d’où partent les camions. Vérifiez son emplacement.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Sites that a truck can reach and return from: {usable} of {all}.</source>
   <translation>Sites où un camion peut aller et revenir : {usable} sur {all}.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>The candidate sites were thinned to {count}, spread by where people live. Everyone still counts. Raise "Most sites from population" for finer plans.</source>
   <translation>Les sites candidats ont été réduits à {count}, répartis selon l’habitat. Tout le monde reste compté. Augmentez « Sites max. tirés de la population » pour des plans plus fins.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Sites left out, as too far from any road: {names}.</source>
   <translation>Sites écartés, car trop loin de toute route : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Sites left out, as their roads do not lead to the depot and back: {names}.</source>
   <translation>Sites écartés, car leurs routes ne permettent pas l’aller-retour au dépôt : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Sites left out, as closures cut them off: {names}.</source>
   <translation>Sites écartés, car isolés par des fermetures : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Sites moved to a farther road, as trucks cannot use the nearest: {names}.</source>
   <translation>Sites déplacés sur une route plus éloignée, car les camions ne peuvent pas prendre la plus proche : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Sites whose tank would stand more than {distance} away, on a usable road: {names}.</source>
   <translation>Sites dont le réservoir serait à plus de {distance}, sur une route praticable : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Tanks that are required or in use, but are planned on a usable road more than {distance} away: {names}. If trucks can get nearer, add that track to the roads.</source>
   <translation>Réservoirs imposés ou en service, mais prévus sur une route praticable à plus de {distance} : {names}. Si les camions peuvent s’approcher davantage, ajoutez cette piste aux routes.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Sites that get a tank in every plan: {names}.</source>
   <translation>Sites dotés d’un réservoir dans tous les plans : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Sites that you ruled out: {names}.</source>
   <translation>Sites que vous avez exclus : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Required, but in no plan, as no truck can reach them and return: {names}.</source>
   <translation>Imposés, mais dans aucun plan, car aucun camion ne peut y aller et revenir : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Tanks in use that no truck can reach, and that are not scored: {names}.</source>
   <translation>Réservoirs en service qu’aucun camion n’atteint, et qui ne sont pas évalués : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Required, but no longer among the sites: {names}.</source>
   <translation>Imposés, mais ne figurant plus parmi les sites : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Too far to drive there and back in one shift of {shift}: {names}. A shift of {needed} would reach them all.</source>
   <translation>Trop loin pour un aller-retour en une journée de {shift} : {names}. Une journée de {needed} permettrait de tous les atteindre.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>No plan was found that fits your settings. These come closest.</source>
   <translation>Aucun plan trouvé ne respecte vos paramètres. Voici ceux qui s’en approchent le plus.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Plan {number}: {why}</source>
   <translation>Plan {number} : {why}</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Longer shifts, larger loads or less water would need fewer trucks.</source>
   <translation>Avec des journées plus longues, de plus gros chargements ou moins d’eau, il faudrait moins de camions.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>{time} more driving avoids the road at {before} risk; the worst left is at {after}.</source>
   <translation>Avec {time} de conduite en plus, on évite la route à {before} de risque ; la pire restante est à {after}.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>The same driving avoids the road at {before} risk; the worst left is at {after}.</source>
   <translation>À conduite égale, on évite la route à {before} de risque ; la pire restante est à {after}.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>{time} less driving also avoids the road at {before} risk; the worst left is at {after}.</source>
   <translation>Avec {time} de conduite en moins, on évite aussi la route à {before} de risque ; la pire restante est à {after}.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>{time} more driving, and the worst road is at {after} risk instead of {before}.</source>
   <translation>{time} de conduite en plus, et la pire route est à {after} de risque au lieu de {before}.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>The same driving, but the worst road is at {after} risk instead of {before}.</source>
   <translation>Même conduite, mais la pire route est à {after} de risque au lieu de {before}.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>{time} less driving, but the worst road is at {after} risk instead of {before}.</source>
   <translation>{time} de conduite en moins, mais la pire route est à {after} de risque au lieu de {before}.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>{time} more driving, with the worst road still at {after} risk.</source>
   <translation>{time} de conduite en plus, la pire route restant à {after} de risque.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>The same driving, with the worst road still at {after} risk.</source>
   <translation>Même conduite, la pire route restant à {after} de risque.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>{time} less driving, with the worst road still at {after} risk.</source>
   <translation>{time} de conduite en moins, la pire route restant à {after} de risque.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>{time} more driving.</source>
   <translation>{time} de conduite en plus.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>The same driving.</source>
   <translation>Même temps de conduite.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>{time} less driving.</source>
   <translation>{time} de conduite en moins.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>{figure}: {after} instead of {before}.</source>
   <translation>{figure} : {after} au lieu de {before}.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>{people} more people are within the walking limit.</source>
   <translation>{people} personnes de plus sont dans la limite de marche.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>{people} fewer people are within the walking limit.</source>
   <translation>{people} personnes de moins sont dans la limite de marche.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>One more person is within the walking limit.</source>
   <translation>Une personne de plus est dans la limite de marche.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>One person fewer is within the walking limit.</source>
   <translation>Une personne de moins est dans la limite de marche.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>As many people are within the walking limit.</source>
   <translation>Autant de personnes sont dans la limite de marche.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>No plan here beats the tanks in use without giving something up.</source>
   <translation>Aucun plan ne bat les réservoirs en service sans contrepartie.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>Plan {numbers} beats the tanks in use.</source>
   <translation>Le plan {numbers} bat les réservoirs en service.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>Plans {numbers} beat the tanks in use.</source>
   <translation>Les plans {numbers} battent les réservoirs en service.</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Every possibility was checked: no better plan exists.</source>
   <translation>Toutes les possibilités ont été examinées : il n’existe pas de meilleur plan.</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>The search ended when the plans stopped improving.</source>
   <translation>La recherche s’est arrêtée quand les plans ont cessé de s’améliorer.</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>The search used all its time. A longer one may find better plans.</source>
   <translation>La recherche a épuisé son temps. Plus longue, elle pourrait trouver de meilleurs plans.</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>The search ran the generations asked for. More may find better plans.</source>
   <translation>La recherche a fait les générations demandées. Davantage pourraient donner de meilleurs plans.</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>The search was stopped early. A full one may find better plans.</source>
   <translation>La recherche a été interrompue. Complète, elle pourrait trouver de meilleurs plans.</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>People within a walk of {limit}</source>
   <translation>Personnes à {limit} de marche au plus</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Of the {reached} reached, within a walk of {limit}</source>
   <translation>Sur les {reached} accessibles, à {limit} de marche au plus</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Within limit</source>
   <translation>Dans la limite</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>People who walk more than {limit}</source>
   <translation>Personnes qui marchent plus de {limit}</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Beyond limit</source>
   <translation>Hors limite</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Mean walk</source>
   <translation>Marche moy.</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Longest walk</source>
   <translation>Marche max.</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>People who fetch water at the depot</source>
   <translation>Personnes qui prennent l’eau au dépôt</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>At the depot</source>
   <translation>Au dépôt</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Driving, all trucks</source>
   <translation>Conduite totale</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Driving</source>
   <translation>Conduite</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Tanks</source>
   <translation>Réservoirs</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Trucks</source>
   <translation>Camions</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Water trucked a day</source>
   <translation>Eau livrée par jour</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Water</source>
   <translation>Eau</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>litres</source>
   <translation>litres</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Chance of the worst road failing</source>
   <translation>Prob. de coupure, pire route</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Worst road</source>
   <translation>Pire route</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>unknown</source>
   <translation>inconnu</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Lack of alternative ways, 0 to 1</source>
   <translation>Manque d’itinéraires alternatifs, 0 à 1</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Few ways</source>
   <translation>Peu d’accès</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Unreachability, 0 to 1</source>
   <translation>Inaccessibilité, 0 à 1</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Unreachability</source>
   <translation>Inaccessibilité</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Sections driven with a hazard of {alpha} or more</source>
   <translation>Tronçons parcourus avec un aléa de {alpha} ou plus</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Sections with a hazard of {alpha} or more, on the worst ways between stops</source>
   <translation>Tronçons avec un aléa de {alpha} ou plus, sur les pires trajets entre arrêts</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Risky sections</source>
   <translation>Tronçons à risque</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>1 litre</source>
   <translation>1 litre</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>{litres} litres</source>
   <translation>{litres} litres</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>It drives a road that is probably impassable (hazard {hazard}). Check that road first.</source>
   <translation>Il emprunte une route sans doute impraticable (aléa de {hazard}). Vérifiez d’abord cette route.</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Plan {number}</source>
   <translation>Plan {number}</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Tanks in use</source>
   <translation>Réservoirs en service</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Depot</source>
   <translation>Dépôt</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>yes</source>
   <translation>oui</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>no</source>
   <translation>non</translation>
  </message>
  <message>
   <location filename="../../core/groundwork.py" />
   <source>Counting risky sections</source>
   <translation>Comptage des tronçons à risque</translation>
  </message>
  <message>
   <location filename="../../core/groundwork.py" />
   <source>Joining roads</source>
   <translation>Raccordement des routes</translation>
  </message>
  <message>
   <location filename="../../core/groundwork.py" />
   <source>Measuring walks</source>
   <translation>Mesure des trajets à pied</translation>
  </message>
  <message>
   <location filename="../../core/groundwork.py" />
   <source>Finding safe and fast paths</source>
   <translation>Recherche de trajets sûrs et rapides</translation>
  </message>
  <message>
   <location filename="../../core/groundwork.py" />
   <source>Give at least one population point, each with 0 people or more.</source>
   <translation>Indiquez au moins un point de population, chacun avec 0 personne ou plus.</translation>
  </message>
  <message>
   <location filename="../../core/groundwork.py" />
   <source>There is no candidate site. Give some, or leave the layer out.</source>
   <translation>Il n’y a aucun site candidat. Indiquez-en, ou n’utilisez pas cette couche.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/aftershocks.py" />
   <source>The epicentre, at latitude {lat:g} and longitude {lon:g}, is not on the Earth. Check the order of its coordinates, and their CRS.</source>
   <translation>L’épicentre, à la latitude {lat:g} et la longitude {lon:g}, est hors de la Terre. Vérifiez l’ordre de ses coordonnées et leur SCR.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/aftershocks.py" />
   <source>The epicentre, at latitude {lat:g} and longitude {lon:g}, is {km} km from the nearest road. Check its coordinates: south and west are negative.</source>
   <translation>L’épicentre, à la latitude {lat:g} et la longitude {lon:g}, est à {km} km de la route la plus proche. Vérifiez ses coordonnées : le sud et l’ouest sont négatifs.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/aftershocks.py" />
   <source>Latitude {lat:g} and longitude {lon:g} would be near the roads.</source>
   <translation>La latitude {lat:g} et la longitude {lon:g} seraient proches des routes.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/aftershocks.py" />
   <source>The hazard is the chance that an aftershock closes the road from day {first:g} to day {last:g} after an earthquake of magnitude {magnitude:g} at latitude {lat:.3f} and longitude {lon:.3f}, {depth:g} km deep and {km} km from the nearest road. Damage from the main shock is not included.</source>
   <translation>L’aléa est la probabilité qu’une réplique coupe la route entre le jour {first:g} et le jour {last:g} après un séisme de magnitude {magnitude:g} à la latitude {lat:.3f} et la longitude {lon:.3f}, à {depth:g} km de profondeur et à {km} km de la route la plus proche. Les dégâts du choc principal ne sont pas inclus.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/aftershocks.py" />
   <source>Aftershocks of magnitude {smallest:g} or more expected for the setting "{setting}": {number:.1f} (Reasenberg and Jones). Assumed: they strike at the main shock's hypocentre, and none exceeds magnitude {largest:g}.</source>
   <translation>Répliques de magnitude {smallest:g} ou plus attendues dans le contexte « {setting} » : {number:.1f} (Reasenberg et Jones). Hypothèse : elles se produisent à l’hypocentre du choc principal, et aucune ne dépasse la magnitude {largest:g}.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/aftershocks.py" />
   <source>An earthquake this large has aftershocks all along a fault of 100 km or more, so roads far from the epicentre may be less safe than shown.</source>
   <translation>Un séisme aussi fort a des répliques tout le long d’une faille de 100 km ou plus : les routes éloignées de l’épicentre peuvent donc être moins sûres qu’indiqué.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Water depth</source>
   <translation>Hauteur d’eau</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Shaking intensity (MMI)</source>
   <translation>Intensité sismique (MMI)</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Chance of closure, 0 to 1</source>
   <translation>Probabilité de coupure, 0 à 1</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Chance of closure, 0 to 100%</source>
   <translation>Probabilité de coupure, 0 à 100%</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Magnitude</source>
   <translation>Magnitude</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>The moment magnitude of the main shock.</source>
   <translation>La magnitude de moment du choc principal.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Depth</source>
   <translation>Profondeur</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>How far below the epicentre the earthquake began.</source>
   <translation>À quelle profondeur sous l’épicentre le séisme a commencé.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Tectonic setting</source>
   <translation>Contexte tectonique</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Sets how many aftershocks to expect, and how soon they die down.</source>
   <translation>Détermine combien de répliques attendre, et à quelle vitesse elles diminuent.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Subduction zone</source>
   <translation>Zone de subduction</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Active shallow crust</source>
   <translation>Croûte superficielle active</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Stable continent</source>
   <translation>Continent stable</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>California</source>
   <translation>Californie</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Days since the earthquake</source>
   <translation>Jours depuis le séisme</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>When deliveries begin.</source>
   <translation>Quand les livraisons commencent.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Days to forecast</source>
   <translation>Jours de prévision</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>The hazard is the chance that a road closes within this time.</source>
   <translation>L’aléa est la probabilité qu’une route soit coupée dans ce délai.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Smallest aftershock</source>
   <translation>Réplique minimale</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Smaller ones are taken to close no road.</source>
   <translation>Les plus faibles sont supposées ne couper aucune route.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Largest aftershock</source>
   <translation>Réplique maximale</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Larger ones count as being of this magnitude.</source>
   <translation>Les plus fortes comptent comme étant de cette magnitude.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>as the main shock</source>
   <translation>comme le choc principal</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Shaking that closes half of bridges</source>
   <translation>Secousse coupant la moitié des ponts</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>As Sa(1.0 s). HAZUS gives 0.45 g for simple spans of conventional design, 1.1 g for seismic design and 1.2 g for unclassified bridges.</source>
   <translation>En Sa(1.0 s). HAZUS donne 0.45 g pour les travées simples de conception classique, 1.1 g pour la conception parasismique et 1.2 g pour les ponts non classés.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Shaking that closes half of roads</source>
   <translation>Secousse coupant la moitié des routes</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>As Sa(1.0 s). HAZUS has no such figure. Lower it where slopes may slide.</source>
   <translation>En Sa(1.0 s). HAZUS ne donne pas ce chiffre. Abaissez-le là où les pentes peuvent glisser.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Spread of strength (beta)</source>
   <translation>Dispersion de la résistance (bêta)</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>HAZUS gives 0.6 for bridges. We use it for roads too.</source>
   <translation>HAZUS donne 0.6 pour les ponts. Cette valeur sert aussi pour les routes.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Its values are</source>
   <translation>Ses valeurs sont</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>For a map of 1 where flooded and 0 where dry, choose the chance, 0 to 1.</source>
   <translation>Pour une carte valant 1 en zone inondée et 0 au sec, choisissez la probabilité, 0 à 1.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Band</source>
   <translation>Bande</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Which of the raster's bands to read.</source>
   <translation>La bande du raster à lire.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Cells without data are</source>
   <translation>Cellules sans données</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Many flood maps leave dry land empty. Beyond the raster is always unknown.</source>
   <translation>Beaucoup de cartes d’inondation laissent vide le terrain sec. Hors du raster, l’aléa est toujours inconnu.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Dry for depths, otherwise unknown</source>
   <translation>Sèches pour des hauteurs, sinon inconnues</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Safe</source>
   <translation>Sûres</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Unknown</source>
   <translation>Inconnues</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Depths are in</source>
   <translation>Hauteurs en</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Few files state their unit, so check it with whoever made the map.</source>
   <translation>Peu de fichiers indiquent leur unité : vérifiez-la auprès de l’auteur de la carte.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>The file's unit, or else metres</source>
   <translation>L’unité du fichier, sinon mètres</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Metres</source>
   <translation>Mètres</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Centimetres</source>
   <translation>Centimètres</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Millimetres</source>
   <translation>Millimètres</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Feet</source>
   <translation>Pieds</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Depth that stops a truck</source>
   <translation>Hauteur qui arrête un camion</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>The truck's wading depth. The hazard is 1 from here on.</source>
   <translation>La hauteur de gué du camion. À partir de là, l’aléa vaut 1.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Harmless depth</source>
   <translation>Hauteur sans danger</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>The hazard is 0 up to here.</source>
   <translation>Jusque-là, l’aléa vaut 0.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Depth that stops a car</source>
   <translation>Hauteur qui arrête une voiture</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>The curve's middle point. Pregnolato et al. (2017) give 0.3 m.</source>
   <translation>Le point médian de la courbe. Pregnolato et al. (2017) donnent 0.3 m.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Hazard where cars stop</source>
   <translation>Aléa là où les voitures s’arrêtent</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>The chance that a truck cannot pass at the depth that stops a car.</source>
   <translation>La probabilité qu’un camion ne passe pas à la hauteur qui arrête une voiture.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Bridges stand above the water</source>
   <translation>Les ponts restent hors d’eau</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Gives bridges a hazard of 0. It suits floods, not earthquakes.</source>
   <translation>Donne aux ponts un aléa de 0. Convient aux inondations, pas aux séismes.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>The field's numbers are</source>
   <translation>Les nombres du champ sont</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Words, and codes that you list, go by the table of classes.</source>
   <translation>Les mots, et les codes que vous indiquez, suivent la table des classes.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Hazard inside</source>
   <translation>Aléa à l’intérieur</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>For every polygon if no field is chosen, or else for those marked "yes".</source>
   <translation>Pour tous les polygones si aucun champ n’est choisi, sinon pour ceux marqués « oui ».</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Hazard outside</source>
   <translation>Aléa à l’extérieur</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>For roads outside every polygon, and in those marked "no".</source>
   <translation>Pour les routes hors de tout polygone, et dans ceux marqués « non ».</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Outside is unknown</source>
   <translation>L’extérieur est inconnu</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Leaves the hazard empty outside, for maps that cover only part of the area.</source>
   <translation>Laisse l’aléa vide à l’extérieur, pour les cartes qui ne couvrent qu’une partie de la zone.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Keep a partly known hazard from</source>
   <translation>Garder un aléa partiel à partir de</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>A road that is partly unknown is left empty, unless its known part is this bad.</source>
   <translation>Une route en partie inconnue reste vide, sauf si sa partie connue atteint cette valeur.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>"Harmless depth" must be less than "Depth that stops a truck".</source>
   <translation>« Hauteur sans danger » doit être inférieure à « Hauteur qui arrête un camion ».</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>"Largest aftershock" must be at least "Smallest aftershock".</source>
   <translation>« Réplique maximale » doit être au moins égale à « Réplique minimale ».</translation>
  </message>
  <message>
   <location filename="../../core/hazard/estimate.py" />
   <source>Each road has the hazard of its worst place. The highest is {highest:.2g}. Roads at 0.5 or more: {risky} of {roads}.</source>
   <translation>Chaque route prend l’aléa de son pire endroit. Le plus élevé est {highest:.2g}. Routes à 0.5 ou plus : {risky} sur {roads}.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/estimate.py" />
   <source>Roads whose hazard is unknown, wholly or in part: {unknown} of {roads}. They are left empty, and plans give them "Hazard where unknown".</source>
   <translation>Routes dont l’aléa est inconnu, en tout ou en partie : {unknown} sur {roads}. Elles restent vides, et les plans leur attribuent « Aléa si inconnu ».</translation>
  </message>
  <message>
   <location filename="../../core/hazard/estimate.py" />
   <source>Roads that are partly unknown, but keep the hazard of their known part as it is {least:g} or more: {count}. They may be worse.</source>
   <translation>Routes en partie inconnues, qui gardent l’aléa de leur partie connue car il est de {least:g} ou plus : {count}. Elles peuvent être pires.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/estimate.py" />
   <source>Bridges were spared, though shaking harms them most.</source>
   <translation>Les ponts ont été épargnés, bien que les secousses les touchent le plus.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/grid_xml.py" />
   <source>The file "{path}" cannot be read: {reason}</source>
   <translation>Impossible de lire le fichier « {path} » : {reason}</translation>
  </message>
  <message>
   <location filename="../../core/hazard/grid_xml.py" />
   <source>it is cut short or garbled at line {line}</source>
   <translation>il est tronqué ou corrompu à la ligne {line}</translation>
  </message>
  <message>
   <location filename="../../core/hazard/grid_xml.py" />
   <source>"{name}" is not a ShakeMap grid. Download the file grid.xml from the ShakeMap of the earthquake. For a raster or for polygons, use the tools of those names.</source>
   <translation>« {name} » n’est pas une grille ShakeMap. Téléchargez le fichier grid.xml de la ShakeMap du séisme. Pour un raster ou des polygones, utilisez les outils du même nom.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/grid_xml.py" />
   <source>The ShakeMap "{name}" cannot be used: {reason}. Download its grid.xml again.</source>
   <translation>La ShakeMap « {name} » est inutilisable : {reason}. Téléchargez à nouveau son grid.xml.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/grid_xml.py" />
   <source>its grid holds something other than numbers</source>
   <translation>sa grille contient autre chose que des nombres</translation>
  </message>
  <message>
   <location filename="../../core/hazard/grid_xml.py" />
   <source>it does not state its grid's bounds, size and columns</source>
   <translation>elle n’indique pas les limites, la taille et les colonnes de sa grille</translation>
  </message>
  <message>
   <location filename="../../core/hazard/grid_xml.py" />
   <source>its grid's bounds or size are impossible</source>
   <translation>les limites ou la taille de sa grille sont impossibles</translation>
  </message>
  <message>
   <location filename="../../core/hazard/grid_xml.py" />
   <source>it has no column PSA10, MMI or PGA, only {names}</source>
   <translation>elle n’a pas de colonne PSA10, MMI ou PGA, seulement {names}</translation>
  </message>
  <message>
   <location filename="../../core/hazard/grid_xml.py" />
   <source>its grid should hold {expected} numbers but holds {found}</source>
   <translation>sa grille devrait contenir {expected} nombres, mais en contient {found}</translation>
  </message>
  <message>
   <location filename="../../core/hazard/grid_xml.py" />
   <source>its column {column} is in "{unit}" and not in percent of g</source>
   <translation>sa colonne {column} est en « {unit} » et non en pourcentage de g</translation>
  </message>
  <message>
   <location filename="../../core/hazard/grid_xml.py" />
   <source>its rows' coordinates do not fit its grid's bounds</source>
   <translation>les coordonnées de ses lignes ne correspondent pas aux limites de sa grille</translation>
  </message>
  <message>
   <location filename="../../core/hazard/quantities.py" />
   <source>"{source}" has the value {value:g}, but was to be read as running from 0 to {most}. Say what its values are: water depth, shaking intensity, a chance or a percentage.</source>
   <translation>« {source} » contient la valeur {value:g}, mais devait se lire de 0 à {most}. Indiquez ce que sont ses valeurs : hauteur d’eau, intensité sismique, probabilité ou pourcentage.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/quantities.py" />
   <source>The hazard comes from the shaking intensity (MMI) in "{source}", up to {top:g}.</source>
   <translation>L’aléa vient de l’intensité sismique (MMI) de « {source} », qui atteint {top:g}.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/quantities.py" />
   <source>The hazard is the chance in "{source}", read on a scale of 0 to {most}.</source>
   <translation>L’aléa est la probabilité de « {source} », lue sur une échelle de 0 à {most}.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/quantities.py" />
   <source>The highest value in "{source}" is only {value:g}, so every road looks safe. Check what its values are.</source>
   <translation>La plus haute valeur de « {source} » n’est que de {value:g} : toutes les routes paraissent donc sûres. Vérifiez ce que sont ses valeurs.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/quantities.py" />
   <source>Assumed: bridges stand above the water and are not damaged. Bridges given a hazard of 0 for that reason: {count}.</source>
   <translation>Hypothèse : les ponts restent hors d’eau et sont intacts. Ponts ayant de ce fait un aléa de 0 : {count}.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/quantities.py" />
   <source>The hazard comes from the water depths in "{source}", up to {deepest:.2f} m. Assumed: they are in metres, as the file does not say.</source>
   <translation>L’aléa vient des hauteurs d’eau de « {source} », qui atteignent {deepest:.2f} m. Hypothèse : elles sont en mètres, le fichier ne le précisant pas.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/quantities.py" />
   <source>The hazard comes from the water depths in "{source}", up to {deepest:.2f} m. Unit read: {unit}.</source>
   <translation>L’aléa vient des hauteurs d’eau de « {source} », qui atteignent {deepest:.2f} m. Unité lue : {unit}.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/quantities.py" />
   <source>{hazard:g} at {depth:g} m</source>
   <translation>{hazard:g} à {depth:g} m</translation>
  </message>
  <message>
   <location filename="../../core/hazard/quantities.py" />
   <source>Assumed: the hazard rises with depth through {points}.</source>
   <translation>Hypothèse : l’aléa croît avec la hauteur d’eau, en passant par {points}.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/quantities.py" />
   <source>Water {deepest} m deep is unlikely on a road. Check the unit, and that the values are depths and not heights above the sea or a code for no data.</source>
   <translation>{deepest} m d’eau sur une route est peu vraisemblable. Vérifiez l’unité, et que les valeurs sont des hauteurs d’eau, non des altitudes ou un code d’absence de données.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/raster.py" />
   <source>Roads that cross cells without data: {count}. Assumed: those cells are safe. If they were not mapped, set "Cells without data are" to "Unknown".</source>
   <translation>Routes traversant des cellules sans données : {count}. Hypothèse : ces cellules sont sûres. Si elles n’ont pas été cartographiées, réglez « Cellules sans données » sur « Inconnues ».</translation>
  </message>
  <message>
   <location filename="../../core/hazard/raster.py" />
   <source>Roads that cross cells without data, which count as unknown: {count}.</source>
   <translation>Routes traversant des cellules sans données, comptées comme inconnues : {count}.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/raster.py" />
   <source>No road crosses a cell of "{name}" that has data. Is it the right map?</source>
   <translation>Aucune route ne traverse une cellule renseignée de « {name} ». Est-ce la bonne carte ?</translation>
  </message>
  <message>
   <location filename="../../core/hazard/raster.py" />
   <source>Roads that run beyond the edge of the raster: {count}.</source>
   <translation>Routes qui sortent du raster : {count}.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/raster.py" />
   <source>The raster "{name}" does not cover any of the roads. Choose one of this area, or check the CRS of both layers.</source>
   <translation>Le raster « {name} » ne couvre aucune route. Choisissez-en un de cette zone, ou vérifiez le SCR des deux couches.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/raster.py" />
   <source>The raster "{name}" has no data wherever the roads run. Check the band, or choose another raster.</source>
   <translation>Le raster « {name} » n’a aucune donnée là où passent les routes. Vérifiez la bande, ou choisissez un autre raster.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/shakemap.py" />
   <source>The ShakeMap of "{event}", around latitude {lat:.1f} and longitude {lon:.1f}, has no shaking for any of the roads. Choose that of an earthquake in this area.</source>
   <translation>La ShakeMap de « {event} », vers la latitude {lat:.1f} et la longitude {lon:.1f}, ne donne de secousse pour aucune route. Choisissez celle d’un séisme de cette zone.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/shakemap.py" />
   <source>Roads that run beyond the edge of the ShakeMap: {count}.</source>
   <translation>Routes qui sortent de la ShakeMap : {count}.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/shakemap.py" />
   <source>The hazard is the chance that the shaking on the ShakeMap of "{event}" has closed the road. It comes from the column {column}, and reaches {strongest:.2f} g of Sa(1.0 s). Aftershocks and the map's own uncertainty are not included.</source>
   <translation>L’aléa est la probabilité que la secousse de la ShakeMap de « {event} » ait coupé la route. Elle vient de la colonne {column}, et atteint {strongest:.2f} g de Sa(1.0 s). Les répliques et l’incertitude propre à la carte ne sont pas inclus.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/shakemap.py" />
   <source>This ShakeMap is of a scenario, not of a real earthquake.</source>
   <translation>Cette ShakeMap est celle d’un scénario, non d’un séisme réel.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/shaking.py" />
   <source>Assumed: half of bridges close at {bridge:g} g of Sa(1.0 s) and half of other roads at {road:g} g, with a lognormal spread of {beta:g}. Landslides, liquefaction and tsunamis are left out.</source>
   <translation>Hypothèse : la moitié des ponts sont coupés à {bridge:g} g de Sa(1.0 s) et la moitié des autres routes à {road:g} g, avec une dispersion log-normale de {beta:g}. Glissements de terrain, liquéfaction et tsunamis ne sont pas pris en compte.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/zones.py" />
   <source>In layer "{layer}", field "{field}" has no usable value: {values}. Choose another field or none, or give each value a chance under "Hazards by class".</source>
   <translation>Dans la couche « {layer} », le champ « {field} » n’a aucune valeur utilisable : {values}. Choisissez un autre champ ou aucun, ou donnez une probabilité à chaque valeur sous « Aléas par classe ».</translation>
  </message>
  <message>
   <location filename="../../core/hazard/zones.py" />
   <source>Assumed: in layer "{layer}", the values of "{field}" stand for {classes}.</source>
   <translation>Hypothèse : dans la couche « {layer} », les valeurs de « {field} » correspondent à {classes}.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/zones.py" />
   <source>Field "{field}" was read as "{quantity}", which its name does not suit.</source>
   <translation>Le champ « {field} » a été lu comme « {quantity} », ce qui ne correspond pas à son nom.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/zones.py" />
   <source>Polygons of unknown hazard: {count}. Their "{field}" is {values}. Correct them, or add them to "Hazards by class".</source>
   <translation>Polygones d’aléa inconnu : {count}. Leur « {field} » vaut {values}. Corrigez-les, ou ajoutez-les à « Aléas par classe ».</translation>
  </message>
  <message>
   <location filename="../../core/highlights.py" />
   <source>Suggested</source>
   <translation>Suggéré</translation>
  </message>
  <message>
   <location filename="../../core/highlights.py" />
   <source>Safest</source>
   <translation>Le plus sûr</translation>
  </message>
  <message>
   <location filename="../../core/highlights.py" />
   <source>Closest for people</source>
   <translation>Le plus proche</translation>
  </message>
  <message>
   <location filename="../../core/highlights.py" />
   <source>Least driving</source>
   <translation>Conduite min.</translation>
  </message>
  <message>
   <location filename="../../core/limits.py" />
   <source>There are {count} roads, and the limit is {most}. Clip the layer to the affected area, or filter out the minor roads.</source>
   <translation>Il y a {count} routes, et la limite est de {most}. Découpez la couche sur la zone touchée, ou filtrez les routes mineures.</translation>
  </message>
  <message>
   <location filename="../../core/limits.py" />
   <source>There are {count} population points, and the limit is {most}. Clip the layer to the affected area, or sum it into a coarser grid.</source>
   <translation>Il y a {count} points de population, et la limite est de {most}. Découpez la couche sur la zone touchée, ou agrégez-la sur une grille plus large.</translation>
  </message>
  <message>
   <location filename="../../core/limits.py" />
   <source>There are {count} candidate sites, and the limit is {most}. Select or filter the likeliest, or leave the layer out to have sites picked from the population.</source>
   <translation>Il y a {count} sites candidats, et la limite est de {most}. Sélectionnez ou filtrez les plus plausibles, ou n’utilisez pas cette couche pour que les sites soient tirés de la population.</translation>
  </message>
  <message>
   <location filename="../../core/limits.py" />
   <source>This run needs about {needed} GB of memory, and the computer has {installed} GB. Clip the roads and the population to the affected area, or use fewer candidate sites.</source>
   <translation>Ce calcul demande environ {needed} Go de mémoire, et l’ordinateur a {installed} Go. Découpez les routes et la population sur la zone touchée, ou utilisez moins de sites candidats.</translation>
  </message>
  <message>
   <location filename="../../core/network/attaching.py" />
   <source>Latitude and longitude seem to be swapped: exchange the X and Y fields.</source>
   <translation>La latitude et la longitude semblent inversées : échangez les champs X et Y.</translation>
  </message>
  <message>
   <location filename="../../core/network/attaching.py" />
   <source>The nearest road is {distance} away. Check the layer's coordinates and CRS, add the missing roads, or raise "Farthest from a road".</source>
   <translation>La route la plus proche est à {distance}. Vérifiez les coordonnées et le SCR de la couche, ajoutez les routes manquantes, ou augmentez « Distance max. à une route ».</translation>
  </message>
  <message>
   <location filename="../../core/network/attaching.py" />
   <source>The coordinates are not on Earth. Give the layer its true CRS.</source>
   <translation>Les coordonnées sont hors de la Terre. Donnez à la couche son vrai SCR.</translation>
  </message>
  <message>
   <location filename="../../core/network/attaching.py" />
   <source>No road lets a truck drive out and back. Check the closures and the one-way field.</source>
   <translation>Aucune route ne permet à un camion de partir et de revenir. Vérifiez les fermetures et le champ de sens unique.</translation>
  </message>
  <message>
   <location filename="../../core/network/attaching.py" />
   <source>The depot misses the roads.</source>
   <translation>Le dépôt est à l’écart des routes.</translation>
  </message>
  <message>
   <location filename="../../core/network/attaching.py" />
   <source>Closures shut the depot's road, so no truck can leave and return. Open that road, or move the depot to one that is open.</source>
   <translation>Des fermetures coupent la route du dépôt : aucun camion ne peut partir et revenir. Rouvrez cette route, ou placez le dépôt sur une route ouverte.</translation>
  </message>
  <message>
   <location filename="../../core/network/attaching.py" />
   <source>The depot's road is one-way with no way back, and no usable road is near. Move the depot, or run "Check network" and mend the roads.</source>
   <translation>La route du dépôt est à sens unique et sans retour, et aucune route praticable n’est proche. Déplacez le dépôt, ou lancez « Vérifier le réseau » et corrigez les routes.</translation>
  </message>
  <message>
   <location filename="../../core/network/build.py" />
   <source>The population points miss the roads.</source>
   <translation>Les points de population sont à l’écart des routes.</translation>
  </message>
  <message>
   <location filename="../../core/network/build.py" />
   <source>The candidate sites miss the roads.</source>
   <translation>Les sites candidats sont à l’écart des routes.</translation>
  </message>
  <message>
   <location filename="../../core/network/build.py" />
   <source>Two sites share an id, or one has the depot's -1. Give each its own.</source>
   <translation>Deux sites ont le même id, ou l’un a le -1 du dépôt. Donnez à chacun le sien.</translation>
  </message>
  <message>
   <location filename="../../core/network/build.py" />
   <source>No truck can drive from the depot to any site and back. Check the closures and the depot's place, or run "Check network" to see where the roads are broken.</source>
   <translation>Aucun camion ne peut aller du dépôt à un site et revenir. Vérifiez les fermetures et l’emplacement du dépôt, ou lancez « Vérifier le réseau » pour voir où les routes s’interrompent.</translation>
  </message>
  <message>
   <location filename="../../core/network/build.py" />
   <source>Nobody lives by the roads that lead to the depot. Check the head counts and the depot's place, or run "Check network" to see where the roads are broken.</source>
   <translation>Personne n’habite près des routes qui mènent au dépôt. Vérifiez les nombres d’habitants et l’emplacement du dépôt, ou lancez « Vérifier le réseau » pour voir où les routes s’interrompent.</translation>
  </message>
  <message>
   <location filename="../../core/network/closures.py" />
   <source>Some closures' coordinates are not on Earth. Give the layer its true CRS.</source>
   <translation>Les coordonnées de certaines fermetures sont hors de la Terre. Donnez à la couche son vrai SCR.</translation>
  </message>
  <message>
   <location filename="../../core/network/faults.py" />
   <source>Near miss</source>
   <translation>Raccord manqué</translation>
  </message>
  <message>
   <location filename="../../core/network/faults.py" />
   <source>Crossing without a junction</source>
   <translation>Croisement sans jonction</translation>
  </message>
  <message>
   <location filename="../../core/network/faults.py" />
   <source>One-way trap</source>
   <translation>Piège à sens unique</translation>
  </message>
  <message>
   <location filename="../../core/network/faults.py" />
   <source>Island</source>
   <translation>Îlot</translation>
  </message>
  <message>
   <location filename="../../core/network/faults.py" />
   <source>{length} of road is not joined to the main network. Draw the missing link.</source>
   <translation>Route non raccordée au réseau principal, sur {length}. Dessinez la liaison manquante.</translation>
  </message>
  <message>
   <location filename="../../core/network/faults.py" />
   <source>One-way rules keep trucks from entering or leaving {length} of road. Check the directions, unless the data just ends here.</source>
   <translation>Des sens uniques empêchent les camions d’entrer ou de sortir sur {length} de route. Vérifiez les sens, sauf si les données s’arrêtent ici.</translation>
  </message>
  <message>
   <location filename="../../core/network/faults.py" />
   <source>A road stops {metres} m short of another. Extend it, or raise "Close gaps up to".</source>
   <translation>Une route s’arrête à {metres} m d’une autre. Prolongez-la, ou augmentez « Combler les écarts jusqu’à ».</translation>
  </message>
  <message>
   <location filename="../../core/network/faults.py" />
   <source>A road stops {metres} m short of another. If they meet on the ground, extend it.</source>
   <translation>Une route s’arrête à {metres} m d’une autre. Si elles se rejoignent sur le terrain, prolongez-la.</translation>
  </message>
  <message>
   <location filename="../../core/network/faults.py" />
   <source>Two roads cross without meeting. Unless one is a bridge, add a junction or turn on "Join roads where they cross".</source>
   <translation>Deux routes se croisent sans se rejoindre. Sauf si l’une est un pont, ajoutez une jonction ou cochez « Raccorder les routes qui se croisent ».</translation>
  </message>
  <message>
   <location filename="../../core/network/mesh.py" />
   <source>No road can be driven. Choose a line layer of roads, and check their class.</source>
   <translation>Aucune route n’est carrossable. Choisissez une couche de lignes de routes, et vérifiez leur classe.</translation>
  </message>
  <message>
   <location filename="../../core/network/mesh.py" />
   <source>Some roads' coordinates are not on Earth. Give the layer its true CRS.</source>
   <translation>Les coordonnées de certaines routes sont hors de la Terre. Donnez à la couche son vrai SCR.</translation>
  </message>
  <message>
   <location filename="../../core/network/mesh.py" />
   <source>A road's hazard is outside 0 to 1. Give it as a probability.</source>
   <translation>L’aléa d’une route n’est pas compris entre 0 et 1. Donnez-le comme une probabilité.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>The depot is on a small part of the network: {usable} of road, where the largest part has {largest}. Move the depot, or see the breaks and one-way traps in "Check network".</source>
   <translation>Le dépôt est sur une petite partie du réseau : {usable} de route, contre {largest} pour la plus grande. Déplacez le dépôt, ou voyez les ruptures et les pièges à sens unique dans « Vérifier le réseau ».</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>Trucks can drive from the depot and back on {usable} of the {total} of road.</source>
   <translation>Les camions peuvent partir du dépôt et y revenir sur {usable} de route, pour un total de {total}.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>"Check network" shows where the rest is cut off.</source>
   <translation>« Vérifier le réseau » montre où le reste est isolé.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>Gaps of up to {metres} m closed: {count}.</source>
   <translation>Écarts comblés, jusqu’à {metres} m : {count}.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>Crossings made into junctions: {count}.</source>
   <translation>Croisements transformés en jonctions : {count}.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>Lines drawn twice, and counted once: {count}.</source>
   <translation>Lignes dessinées deux fois, et comptées une seule : {count}.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>Lines of no length, dropped: {count}.</source>
   <translation>Lignes de longueur nulle, ignorées : {count}.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>Closures shut or cut off {length} of road for trucks.</source>
   <translation>Les fermetures coupent ou isolent {length} de route pour les camions.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>No truck passes a closure. The closures cut off no other road.</source>
   <translation>Aucun camion ne franchit une fermeture. Les fermetures n’isolent aucune autre route.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>Closures that touch no road, and so shut none: {count}. Draw lines across the road, and points within {metres} m of it.</source>
   <translation>Fermetures qui ne touchent aucune route, et n’en coupent donc aucune : {count}. Tracez les lignes en travers de la route, et les points à moins de {metres} m de celle-ci.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>Closures with another road beside them, within {metres} m, that trucks may still take: {count}. Zoom in, and close that road too if it is blocked.</source>
   <translation>Fermetures bordées, à moins de {metres} m, d’une autre route que les camions peuvent encore prendre : {count}. Zoomez, et fermez aussi cette route si elle est bloquée.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>No hazard was given, so the plans weigh only walking and driving. Their risk is unknown, not zero.</source>
   <translation>Aucun aléa n’a été fourni : les plans ne pèsent que la marche et la conduite. Leur risque est inconnu : il n’est pas nul pour autant.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>Roads of unknown hazard: {count}. They count as {hazard}; see "Hazard where unknown".</source>
   <translation>Routes d’aléa inconnu : {count}. Elles comptent pour {hazard} ; voir « Aléa si inconnu ».</translation>
  </message>
  <message>
   <location filename="../../core/pipeline.py" />
   <source>Searching for plans</source>
   <translation>Recherche de plans</translation>
  </message>
  <message>
   <location filename="../../core/pipeline.py" />
   <source>Tracing the tours</source>
   <translation>Tracé des tournées</translation>
  </message>
  <message>
   <location filename="../../core/pipeline.py" />
   <source>Both required and ruled out: {names}. Undo one of the two.</source>
   <translation>À la fois imposés et exclus : {names}. Annulez l’un des deux choix.</translation>
  </message>
  <message>
   <location filename="../../core/pipeline.py" />
   <source>Every site that a truck can reach is ruled out. Allow at least one.</source>
   <translation>Tous les sites qu’un camion peut atteindre sont exclus. Autorisez-en au moins un.</translation>
  </message>
  <message>
   <location filename="../../core/pipeline.py" />
   <source>Scoring the tanks in use</source>
   <translation>Évaluation des réservoirs en service</translation>
  </message>
  <message>
   <location filename="../../core/pipeline.py" />
   <source>The search worked on {count} hazard levels, rounded up. The figures shown are from the true hazards.</source>
   <translation>La recherche a utilisé {count} niveaux d’aléa, arrondis vers le haut. Les chiffres affichés viennent des aléas réels.</translation>
  </message>
  <message>
   <location filename="../../core/result.py" />
   <source>This result has no plan {number}. Choose one from 1 to {last}.</source>
   <translation>Ce résultat n’a pas de plan {number}. Choisissez-en un de 1 à {last}.</translation>
  </message>
  <message>
   <location filename="../../core/schedule.py" />
   <source>This plan has {count} trips, and a schedule holds at most {most}. Check "Truck load" and "Water per person and day", or plan a smaller area.</source>
   <translation>Ce plan compte {count} rotations, et un planning en contient au plus {most}. Vérifiez « Capacité du camion » et « Eau par personne et par jour », ou planifiez une zone plus petite.</translation>
  </message>
  <message>
   <location filename="../../core/schedule.py" />
   <source>{time} day {day}</source>
   <translation>{time} jour {day}</translation>
  </message>
  <message>
   <location filename="../../core/schedule.py" />
   <source>The start time is "{text}". Give it on a 24-hour clock, such as 07:30.</source>
   <translation>L’heure de début est « {text} ». Donnez-la sur 24 heures, par exemple 07:30.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Water and trucks</source>
   <translation>Eau et camions</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Deliveries</source>
   <translation>Livraisons</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Walking</source>
   <translation>Marche</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Risk</source>
   <translation>Risque</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Limits on plans</source>
   <translation>Limites des plans</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Roads and sites</source>
   <translation>Routes et sites</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Search</source>
   <translation>Recherche</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>no limit</source>
   <translation>sans limite</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>People in need</source>
   <translation>Personnes dans le besoin</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>The share of each place's population that needs trucked water.</source>
   <translation>La part de la population de chaque lieu qui a besoin d’eau par camion.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Water per person and day</source>
   <translation>Eau par personne et par jour</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>The Sphere minimum is 15 litres.</source>
   <translation>Le minimum Sphère est de 15 litres.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Walking limit</source>
   <translation>Limite de marche</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>The longest acceptable walk to water, one way.</source>
   <translation>La plus longue marche acceptable jusqu’à l’eau, aller simple.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>How many trucks you have. Each plan says how many it needs.</source>
   <translation>Le nombre de camions dont vous disposez. Chaque plan indique combien il lui en faut.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>as many as needed</source>
   <translation>selon le besoin</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Truck load</source>
   <translation>Capacité du camion</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>What one truck carries.</source>
   <translation>Ce que transporte un camion.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Trucks refill at the depot</source>
   <translation>Les camions refont le plein au dépôt</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Off: each truck makes one tour, and each tank gets one visit.</source>
   <translation>Décoché : chaque camion fait une seule tournée, et chaque réservoir reçoit une seule visite.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Shift</source>
   <translation>Journée de travail</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>A truck's working day, with loading and unloading.</source>
   <translation>La journée d’un camion, chargement et déchargement compris.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Loading</source>
   <translation>Chargement</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Time at the depot before each trip.</source>
   <translation>Temps passé au dépôt avant chaque rotation.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Unloading</source>
   <translation>Déchargement</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Time at each tank on a trip.</source>
   <translation>Temps passé à chaque réservoir d’une rotation.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>People can fetch water at the depot</source>
   <translation>On peut prendre l’eau au dépôt</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Those nearest to the depot then need no truck.</source>
   <translation>Les personnes les plus proches du dépôt n’ont alors pas besoin de camion.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Bladder size</source>
   <translation>Volume d’un bladder</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Gives the number of bladders at each tank site.</source>
   <translation>Donne le nombre de bladders (citernes souples) sur chaque site.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>People per tap</source>
   <translation>Personnes par robinet</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Gives the number of taps at each tank site. Sphere allows 250.</source>
   <translation>Donne le nombre de robinets sur chaque site. Sphère admet 250 personnes.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Walking speed</source>
   <translation>Vitesse de marche</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>People walk every road and footpath, in both directions.</source>
   <translation>On marche sur toutes les routes et tous les sentiers, dans les deux sens.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Least share within the limit</source>
   <translation>Part min. dans la limite</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>A plan must bring water within the walking limit of this share of people.</source>
   <translation>Un plan doit amener l’eau dans la limite de marche pour cette part des personnes.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Weight of walking time</source>
   <translation>Poids du temps de marche</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>1 counts only the hours walked; 0 only the people beyond the walking limit.</source>
   <translation>1 ne compte que les heures de marche ; 0, que les personnes hors de la limite de marche.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Risk measure</source>
   <translation>Mesure du risque</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>What a plan's risk means. The first reads as a probability.</source>
   <translation>Ce que signifie le risque d’un plan. La première se lit comme une probabilité.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Worst road driven</source>
   <translation>Pire route parcourue</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Worst road, always on the safest way</source>
   <translation>Pire route, toujours par le trajet le plus sûr</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Lack of alternative ways</source>
   <translation>Manque d’itinéraires alternatifs</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Number of risky sections driven</source>
   <translation>Nombre de tronçons à risque parcourus</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Try safer detours</source>
   <translation>Essayer des détours plus sûrs</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Off: trucks take the fastest way. For the first and last measures.</source>
   <translation>Décoché : les camions prennent le trajet le plus rapide. Pour la première et la dernière mesure.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Risky from a hazard of</source>
   <translation>À risque dès un aléa de</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Sections with this hazard or more count as risky.</source>
   <translation>Les tronçons ayant cet aléa ou plus comptent comme à risque.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Hazard where unknown</source>
   <translation>Aléa si inconnu</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>For roads whose hazard is empty. Unknown is not safe.</source>
   <translation>Pour les routes dont l’aléa est vide. Inconnu ne veut pas dire sûr.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Most risk</source>
   <translation>Risque max.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>In the chosen measure: 0 to 1, or a number of sections.</source>
   <translation>Dans la mesure choisie : de 0 à 1, ou un nombre de tronçons.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Most driving</source>
   <translation>Conduite max.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>The driving hours of all trucks together.</source>
   <translation>Les heures de conduite de tous les camions réunis.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Most tanks</source>
   <translation>Réservoirs max.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>How many tank sites you can set up.</source>
   <translation>Le nombre de sites de réservoirs que vous pouvez installer.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Speed where unknown</source>
   <translation>Vitesse si inconnue</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>For roads with neither a speed nor a known class.</source>
   <translation>Pour les routes sans vitesse ni classe connue.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Truck's top speed</source>
   <translation>Vitesse max. du camion</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Faster roads are driven at this speed.</source>
   <translation>Les routes plus rapides sont parcourues à cette vitesse.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Close gaps up to</source>
   <translation>Combler les écarts jusqu’à</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>A loose end this near another road joins it. 0 joins only shared vertices.</source>
   <translation>Une extrémité libre aussi proche d’une autre route s’y raccorde. 0 ne raccorde que les sommets communs.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Join roads where they cross</source>
   <translation>Raccorder les routes qui se croisent</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>For roads drawn without junctions. Bridges and tunnels are spared.</source>
   <translation>Pour les routes dessinées sans jonctions. Les ponts et tunnels sont épargnés.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Farthest from a road</source>
   <translation>Distance max. à une route</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Places farther than this from any usable road are left out, and listed.</source>
   <translation>Les lieux plus éloignés de toute route praticable sont écartés, et listés.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Most sites from population</source>
   <translation>Sites max. tirés de la population</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Without a layer of sites, the population points are thinned to this many.</source>
   <translation>Sans couche de sites, les points de population sont réduits à ce nombre.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Method</source>
   <translation>Méthode</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>With up to 12 sites, the automatic method finds every best plan.</source>
   <translation>Jusqu’à 12 sites, la méthode automatique trouve tous les meilleurs plans.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Automatic</source>
   <translation>Automatique</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Two-phase search</source>
   <translation>Recherche en deux phases</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Longest search</source>
   <translation>Durée max. de recherche</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>The search ends sooner if the plans stop improving.</source>
   <translation>La recherche s’arrête plus tôt si les plans cessent de s’améliorer.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Generations</source>
   <translation>Générations</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Stop after this many, whatever the time: one seed then gives one result.</source>
   <translation>S’arrêter après ce nombre, quelle que soit la durée : une graine donne alors toujours le même résultat.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>go by time</source>
   <translation>selon la durée</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Random seed</source>
   <translation>Graine aléatoire</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Another seed searches another way.</source>
   <translation>Une autre graine cherche autrement.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Plans to keep</source>
   <translation>Plans à garder</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>The best at each end, and a good spread between.</source>
   <translation>Le meilleur à chaque extrême, et un bon éventail entre eux.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>all</source>
   <translation>tous</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>"{setting}" is {value}. Give a number from {least} to {most}.</source>
   <translation>« {setting} » vaut {value}. Donnez un nombre de {least} à {most}.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>"{setting}" is {value}. Give a whole number from {least} to {most}.</source>
   <translation>« {setting} » vaut {value}. Donnez un nombre entier de {least} à {most}.</translation>
  </message>
  <message>
   <location filename="../../core/shortfalls.py" />
   <source>Needs {needed} trucks, you have {have}.</source>
   <translation>Il faut {needed} camions, vous en avez {have}.</translation>
  </message>
  <message>
   <location filename="../../core/shortfalls.py" />
   <source>Only {share}% of people are within the walking limit, you asked for {asked}%. Add sites, or change "Walking limit" or "Least share within the limit".</source>
   <translation>Seulement {share}% des personnes sont dans la limite de marche, vous demandez {asked}%. Ajoutez des sites, ou modifiez « Limite de marche » ou « Part min. dans la limite ».</translation>
  </message>
  <message>
   <location filename="../../core/shortfalls.py" />
   <source>Its longest trip needs a shift of {needed}, yours is {have}.</source>
   <translation>Sa plus longue rotation demande une journée de {needed}, la vôtre est de {have}.</translation>
  </message>
  <message>
   <location filename="../../core/shortfalls.py" />
   <source>Its largest tank needs {needed} litres, and a truck brings {have}. Let trucks refill, or use larger ones.</source>
   <translation>Son plus grand réservoir demande {needed} litres, et un camion en apporte {have}. Laissez les camions refaire le plein, ou prenez-en de plus gros.</translation>
  </message>
  <message>
   <location filename="../../core/shortfalls.py" />
   <source>Needs {needed} tanks, you allow {have}.</source>
   <translation>Il faut {needed} réservoirs, vous en autorisez {have}.</translation>
  </message>
  <message>
   <location filename="../../core/shortfalls.py" />
   <source>Its risk is {needed}, you allow {have}.</source>
   <translation>Son risque est de {needed}, vous autorisez {have}.</translation>
  </message>
  <message>
   <location filename="../../core/shortfalls.py" />
   <source>Needs {needed} of driving, you allow {have}.</source>
   <translation>Il faut {needed} de conduite, vous autorisez {have}.</translation>
  </message>
  <message>
   <location filename="../../core/stress/assess.py" />
   <source>Finding sections with no way round</source>
   <translation>Recherche des tronçons sans détour</translation>
  </message>
  <message>
   <location filename="../../core/stress/assess.py" />
   <source>Raising the water</source>
   <translation>Montée de l’eau</translation>
  </message>
  <message>
   <location filename="../../core/stress/assess.py" />
   <source>Failing roads at random</source>
   <translation>Coupure de routes au hasard</translation>
  </message>
  <message>
   <location filename="../../core/stress/assess.py" />
   <source>Finding backup routes</source>
   <translation>Recherche d’itinéraires de secours</translation>
  </message>
  <message>
   <location filename="../../core/stress/models.py" />
   <source>Floods: rising water</source>
   <translation>Inondation : l’eau monte</translation>
  </message>
  <message>
   <location filename="../../core/stress/models.py" />
   <source>Aftershocks: independent failures</source>
   <translation>Répliques : coupures indépendantes</translation>
  </message>
  <message>
   <location filename="../../core/stress/models.py" />
   <source>Give from {fewest} to {most} samples, and a seed of 0 or more.</source>
   <translation>Indiquez de {fewest} à {most} tirages, et une graine de 0 ou plus.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>Roads go under together, the most hazardous first. A route is as safe as its worst road.</source>
   <translation>Les routes sont submergées ensemble, les plus exposées d’abord. Un itinéraire vaut sa pire route.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>Each section fails by itself, so risks add up along a route. Too gloomy for floods.</source>
   <translation>Chaque tronçon cède séparément : les risques se cumulent le long d’un itinéraire. Trop pessimiste pour les inondations.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>This result has no hazard, so no chance of failing can be given, and no backup routes. The critical sections still show who depends on each road, and where there is no way round. For chances, give the roads a hazard and plan again.</source>
   <translation>Ce résultat n’a pas d’aléa : il n’y a donc ni probabilité de coupure ni itinéraire de secours. Les tronçons critiques montrent tout de même qui dépend de chaque route, et où il n’y a pas de détour. Pour obtenir des probabilités, donnez un aléa aux routes et planifiez à nouveau.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>Unnamed road</source>
   <translation>Route sans nom</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>R{number}</source>
   <translation>S{number}</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>no way round</source>
   <translation>aucun détour</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>{model}. People still supplied: {on_routes} if trucks keep their routes, {with_detours} if they may detour.</source>
   <translation>{model}. Personnes encore approvisionnées : {on_routes} si les camions gardent leur itinéraire, {with_detours} s’ils peuvent faire un détour.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>Sections driven: {driven}. With no way round: {cut}. With a bridge: {bridges}.</source>
   <translation>Tronçons parcourus : {driven}. Sans détour : {cut}. Avec un pont : {bridges}.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>With independent failures nearly every route fails, as one failed section stops a trip ({plan}: {count} sections).</source>
   <translation>Avec des coupures indépendantes, presque tout itinéraire est coupé, car un seul tronçon suffit à arrêter une rotation ({plan} : {count} tronçons).</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>The {share} who fetch water at the depot always count as supplied.</source>
   <translation>Les {share} qui prennent l’eau au dépôt comptent toujours comme approvisionnés.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>The {share} who are beyond the walking limit also count as supplied while their water arrives.</source>
   <translation>Les {share} qui sont hors de la limite de marche comptent aussi comme approvisionnés tant que leur eau arrive.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>People whom no plan can serve ({count}) are not counted.</source>
   <translation>Les personnes qu’aucun plan ne peut desservir ({count}) ne sont pas comptées.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>For aftershocks. Each section fails by itself, with its hazard as its chance. Twenty sections at 10% leave a route open only 12% of the time, so in a town of short sections nearly every route fails. Trust it only if each hazard really is that one section's own chance. Figures with ± come from {samples} samples (seed {seed}): the true value lies within that many points, with at least 95% confidence. All others are exact.</source>
   <translation>Pour les répliques. Chaque tronçon cède séparément, avec son aléa pour probabilité. Vingt tronçons à 10% ne laissent un itinéraire ouvert que 12% du temps : dans une ville aux tronçons courts, presque tout itinéraire est donc coupé. Ne vous y fiez que si chaque aléa est vraiment la probabilité propre à ce tronçon. Les chiffres avec ± viennent de {samples} tirages (graine {seed}) : la vraie valeur est à moins de ce nombre de points, avec une confiance d’au moins 95%. Tous les autres sont exacts.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>For floods, and any hazard that strikes a whole area at once. One number is drawn from 0 to 100%, and every section whose hazard is higher fails. The figures are exact averages over all such draws.</source>
   <translation>Pour les inondations, et tout aléa qui frappe toute une zone à la fois. Un nombre est tiré entre 0 et 100%, et tout tronçon dont l’aléa est supérieur est coupé. Les chiffres sont les moyennes exactes sur tous ces tirages.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>Trucks keep their routes</source>
   <translation>Les camions gardent leur itinéraire</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>A trip delivers only if its whole route is open, from the depot and back. On a shared tour, one failure loses that tour's water for all its tanks. A tank with several trips keeps the water of those that get through, and its people count in that proportion. It is cut off when none gets through.</source>
   <translation>Une rotation ne livre que si tout son itinéraire est ouvert, depuis le dépôt et au retour. Sur une tournée partagée, une coupure fait perdre l’eau de cette tournée à tous ses réservoirs. Un réservoir servi par plusieurs rotations garde l’eau de celles qui passent, et ses usagers comptent dans cette proportion. Il est isolé quand aucune ne passe.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>Trucks may detour</source>
   <translation>Les camions peuvent faire un détour</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>A tank is supplied in full if any open way leads there from the depot and back, obeying one-way rules. This is the best case: drivers know what has failed, and have the time for any detour.</source>
   <translation>Un réservoir est entièrement approvisionné s’il existe un trajet ouvert aller et retour depuis le dépôt, dans le respect des sens uniques. C’est le meilleur cas : les chauffeurs savent ce qui est coupé, et ont le temps pour tout détour.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>People still supplied</source>
   <translation>Personnes encore approvisionnées</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>A share of the people whom the plan serves, however far they walk. Those who fetch water at the depot always count as supplied. Those whom no plan can serve are left out. Nobody changes to another tank, and walking is never blocked.</source>
   <translation>Une part des personnes que le plan dessert, quelle que soit leur marche. Celles qui prennent l’eau au dépôt comptent toujours comme approvisionnées. Celles qu’aucun plan ne peut desservir sont écartées. Personne ne change de réservoir, et la marche n’est jamais bloquée.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>Critical sections</source>
   <translation>Tronçons critiques</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>A section is the road between two junctions, and fails as a whole. People depend on it when their water is carried on a trip that drives it. It has no way round when its loss alone cuts a tank off, whatever the detour.</source>
   <translation>Un tronçon est la route entre deux jonctions, et il est coupé d’un bloc. En dépendent les personnes dont l’eau est portée par une rotation qui l’emprunte. Il est sans détour quand sa seule perte isole un réservoir, quel que soit le trajet.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>Backup routes</source>
   <translation>Itinéraires de secours</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>For the riskiest stretches: the quickest way round on safer roads or, where there is none, on the least risky. Extra minutes are for each time it is driven, and are negative where the plan took a slower road.</source>
   <translation>Pour les passages les plus risqués : le détour le plus rapide par des routes plus sûres ou, à défaut, par les moins risquées. Les minutes en plus valent pour chaque trajet, et sont négatives là où le plan a pris une route plus lente.</translation>
  </message>
  <message>
   <location filename="../../core/study.py" />
   <source>{measure}, with detours</source>
   <translation>{measure}, avec détours</translation>
  </message>
  <message>
   <location filename="../../core/study.py" />
   <source>The roads have no hazard, so all measures agree. Choose or make a hazard field.</source>
   <translation>Les routes n’ont pas d’aléa : toutes les mesures se valent. Choisissez ou créez un champ d’aléa.</translation>
  </message>
  <message>
   <location filename="../../core/text.py" />
   <source>{names} and {count} more</source>
   <translation>{names} et {count} de plus</translation>
  </message>
  <message>
   <location filename="../../core/values/hazards.py" />
   <source>In layer "{layer}", field "{field}" has {values}, which are not hazards. Choose another field, give each a chance under "Hazards by class", or use a hazard tool.</source>
   <translation>Dans la couche « {layer} », le champ « {field} » contient {values}, qui ne sont pas des aléas. Choisissez un autre champ, donnez une probabilité à chaque valeur sous « Aléas par classe », ou utilisez un outil d’aléa.</translation>
  </message>
  <message>
   <location filename="../../core/values/hazards.py" />
   <source>In layer "{layer}", field "{field}" has {values}: more than certain. Correct the values or the "Hazard scale". Turn depths and intensities into chances with a hazard tool.</source>
   <translation>Dans la couche « {layer} », le champ « {field} » contient {values} : plus qu’une certitude. Corrigez les valeurs ou le réglage « Échelle de l’aléa ». Convertissez hauteurs et intensités en probabilités avec un outil d’aléa.</translation>
  </message>
  <message>
   <location filename="../../core/values/hazards.py" />
   <source>Hazard is read from "{field}" on a scale of 0 to 1.</source>
   <translation>L’aléa est lu dans « {field} » sur une échelle de 0 à 1.</translation>
  </message>
  <message>
   <location filename="../../core/values/hazards.py" />
   <source>Hazard is read from "{field}" as percentages, 0 to 100.</source>
   <translation>L’aléa est lu dans « {field} » en pourcentages, de 0 à 100.</translation>
  </message>
  <message>
   <location filename="../../core/values/hazards.py" />
   <source>Hazard is read from "{field}" as classes: {classes}. These chances are assumptions; change them under "Hazards by class".</source>
   <translation>L’aléa est lu dans « {field} » par classes : {classes}. Ces probabilités sont des hypothèses ; modifiez-les sous « Aléas par classe ».</translation>
  </message>
  <message>
   <location filename="../../core/values/hazards.py" />
   <source>In layer "{layer}", field "{field}" has values that count as an unknown hazard: {values} (roads: {count}). Correct them, or add them to "Hazards by class".</source>
   <translation>Dans la couche « {layer} », le champ « {field} » a des valeurs comptées comme aléa inconnu : {values} (routes : {count}). Corrigez-les, ou ajoutez-les à « Aléas par classe ».</translation>
  </message>
  <message>
   <location filename="../../core/values/hazards.py" />
   <source>In layer "{layer}", field "{field}" is named as a percentage, but no value is above 1: it has {values}. Say which is meant under "Hazard scale".</source>
   <translation>Dans la couche « {layer} », le champ « {field} » porte un nom de pourcentage, mais aucune valeur ne dépasse 1 : il contient {values}. Précisez-le sous « Échelle de l’aléa ».</translation>
  </message>
  <message>
   <location filename="../../core/values/hazards.py" />
   <source>In layer "{layer}", field "{field}" has {values}, which look like depths, intensities or codes, not chances. Turn depths and intensities into chances with a hazard tool, or list codes under "Hazards by class". If they are chances, set the "Hazard scale".</source>
   <translation>Dans la couche « {layer} », le champ « {field} » contient {values}, qui ressemblent à des hauteurs, des intensités ou des codes, non à des probabilités. Convertissez hauteurs et intensités avec un outil d’aléa, ou listez les codes sous « Aléas par classe ». Si ce sont des probabilités, réglez « Échelle de l’aléa ».</translation>
  </message>
  <message>
   <location filename="../../core/values/head_counts.py" />
   <source>In layer "{layer}", field "{field}" counts nobody: it has {values}. Choose the field of people under "Head count".</source>
   <translation>Dans la couche « {layer} », le champ « {field} » ne compte personne : il contient {values}. Choisissez le champ des personnes sous « Habitants ».</translation>
  </message>
  <message>
   <location filename="../../core/values/head_counts.py" />
   <source>Places whose head count in "{field}" is unknown ({places}): {names}.</source>
   <translation>Lieux dont le nombre d’habitants dans « {field} » est inconnu ({places}) : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/values/head_counts.py" />
   <source>Places whose head count in "{field}" is negative ({places}): {names}.</source>
   <translation>Lieux dont le nombre d’habitants dans « {field} » est négatif ({places}) : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/values/head_counts.py" />
   <source>No water is planned for them until you correct layer "{layer}".</source>
   <translation>Aucune eau n’est prévue pour eux tant que la couche « {layer} » n’est pas corrigée.</translation>
  </message>
  <message>
   <location filename="../../core/values/head_counts.py" />
   <source>In layer "{layer}", field "{field}" has {values}. As its other counts are whole, the mark is read as setting thousands apart. If it does not, set the "Decimal mark".</source>
   <translation>Dans la couche « {layer} », le champ « {field} » contient {values}. Ses autres nombres étant entiers, le signe est lu comme séparateur de milliers. Sinon, réglez « Séparateur décimal ».</translation>
  </message>
  <message>
   <location filename="../../core/values/head_counts.py" />
   <source>In layer "{layer}", field "{field}" has {values} among whole numbers. If these are thousands, add the file again with "Detect field types" off.</source>
   <translation>Dans la couche « {layer} », le champ « {field} » contient {values} parmi des nombres entiers. Si ce sont des milliers, ajoutez à nouveau le fichier en décochant « Détecter les types de champs ».</translation>
  </message>
  <message>
   <location filename="../../core/values/numbers.py" />
   <source>In layer "{layer}", field "{field}" has {values}, which could be {one} or {other}. Say which is meant under "Decimal mark".</source>
   <translation>Dans la couche « {layer} », le champ « {field} » contient {values}, qui peut valoir {one} ou {other}. Précisez-le sous « Séparateur décimal ».</translation>
  </message>
  <message>
   <location filename="../../core/values/oneway.py" />
   <source>In layer "{layer}", field "{field}" has {values}. T could be "true" or, as in Geofabrik's files, "backward". Say which is meant under "One-way letters".</source>
   <translation>Dans la couche « {layer} », le champ « {field} » contient {values}. T peut signifier « vrai » ou, comme dans les fichiers de Geofabrik, « sens inverse ». Précisez-le sous « Lettres de sens unique ».</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>Lines left out as rivers, fences, planned roads and the like: {count}.</source>
   <translation>Lignes écartées comme rivières, clôtures, routes en projet, etc. : {count}.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>Footpaths and steps, for walking only: {count}.</source>
   <translation>Sentiers et escaliers, à pied seulement : {count}.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>Roads for walking only because their access is "no": {count}.</source>
   <translation>Routes à pied seulement, car leur accès vaut « no » : {count}.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>With no one-way field, trucks may drive every road both ways.</source>
   <translation>Sans champ de sens unique, les camions peuvent prendre toutes les routes dans les deux sens.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>One-way roads: {count}.</source>
   <translation>Routes à sens unique : {count}.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>Unmarked roundabouts and motorways taken as one-way: {count}.</source>
   <translation>Ronds-points et autoroutes non renseignés, pris comme à sens unique : {count}.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>In layer "{layer}", field "{field}" has unknown one-way values, which are read as empty: {values} (roads: {count}). Change them to "yes", "-1" or "no".</source>
   <translation>Dans la couche « {layer} », le champ « {field} » a des valeurs de sens inconnues, lues comme vides : {values} (routes : {count}). Remplacez-les par « oui », « -1 » ou « non ».</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>In layer "{layer}", field "{field}" says neither open nor closed: {values} (roads: {count}). To be safe they count as closed. Change them to "open" or "closed".</source>
   <translation>Dans la couche « {layer} », le champ « {field} » ne dit ni ouvert ni fermé : {values} (routes : {count}). Par prudence, elles comptent comme fermées. Remplacez ces valeurs par « ouvert » ou « fermé ».</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>In layer "{layer}", field "{field}" closes the roads that have {values} (roads: {count}).</source>
   <translation>Dans la couche « {layer} », le champ « {field} » ferme les routes qui ont {values} (routes : {count}).</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>In layer "{layer}", field "{field}" closes no road.</source>
   <translation>Dans la couche « {layer} », le champ « {field} » ne ferme aucune route.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>Its name does not say which way round it is, so "yes" is read as closed. If "yes" means open, rename the field to "passable".</source>
   <translation>Son nom ne dit pas comment le lire : « oui » est donc lu comme fermé. Si « oui » signifie ouvert, renommez le champ en « passable ».</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>Roads timed by their minutes in "{field}": {timed} of {roads}.</source>
   <translation>Routes dont la durée vient de leurs minutes dans « {field} » : {timed} sur {roads}.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>In layer "{layer}", field "{field}" has values that are not minutes: {values} (roads: {count}). These roads go by speed until you correct them.</source>
   <translation>Dans la couche « {layer} », le champ « {field} » a des valeurs qui ne sont pas des minutes : {values} (routes : {count}). Ces routes suivent leur vitesse tant que vous ne les corrigez pas.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>In layer "{layer}", field "{field}" has {values}, so some roads take no time to drive (roads: {count}). Empty such values to go by speed.</source>
   <translation>Dans la couche « {layer} », le champ « {field} » contient {values} : certaines routes se parcourent donc en un temps nul (routes : {count}). Videz ces valeurs pour utiliser la vitesse.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>Roads at their own speed: {own}; at their class's speed: {by_class}; at the "Speed where unknown": {defaulted}.</source>
   <translation>Routes à leur propre vitesse : {own} ; à celle de leur classe : {by_class} ; à la « Vitesse si inconnue » : {defaulted}.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>In layer "{layer}", field "{field}" has values that are no speed: {values}.</source>
   <translation>Dans la couche « {layer} », le champ « {field} » a des valeurs qui ne sont pas des vitesses : {values}.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>Classes to add under "Speeds by road class": {values}.</source>
   <translation>Classes à ajouter sous « Vitesses par classe de route » : {values}.</translation>
  </message>
  <message>
   <location filename="../../ui/crs.py" />
   <source>Layer "{layer}" has no CRS, so its place on Earth is unknown. Set it under Layer &gt; Set CRS of Layer.</source>
   <translation>La couche « {layer} » n’a pas de SCR : sa position sur la Terre est inconnue. Définissez-le sous Couche &gt; Définir le SCR des couches.</translation>
  </message>
  <message>
   <location filename="../../ui/front/callouts.py" />
   <source>better</source>
   <translation>mieux</translation>
  </message>
  <message>
   <location filename="../../ui/front/card.py" />
   <source>{figure}: {value}</source>
   <translation>{figure} : {value}</translation>
  </message>
  <message>
   <location filename="../../ui/front/card.py" />
   <source>Selected plan</source>
   <translation>Plan sélectionné</translation>
  </message>
  <message>
   <location filename="../../ui/front/card.py" />
   <source>&amp;Compare</source>
   <translation>&amp;Comparer</translation>
  </message>
  <message>
   <location filename="../../ui/front/card.py" />
   <source>Keep this plan, then pick another to see both on the map. Or Ctrl+click it.</source>
   <translation>Gardez ce plan, puis choisissez-en un autre pour voir les deux sur la carte. Ou faites Ctrl+clic dessus.</translation>
  </message>
  <message>
   <location filename="../../ui/front/card.py" />
   <source>Zoom the map to this plan</source>
   <translation>Zoomer la carte sur ce plan</translation>
  </message>
  <message>
   <location filename="../../ui/front/card.py" />
   <source>&amp;Key</source>
   <translation>Lé&amp;gende</translation>
  </message>
  <message>
   <location filename="../../ui/front/card.py" />
   <source>What the symbols on the map mean</source>
   <translation>Ce que signifient les symboles de la carte</translation>
  </message>
  <message>
   <location filename="../../ui/front/card.py" />
   <source>{plan} instead of {other}</source>
   <translation>{plan} au lieu de {other}</translation>
  </message>
  <message>
   <location filename="../../ui/front/card.py" />
   <source>{plan} instead of the tanks in use</source>
   <translation>{plan} au lieu des réservoirs en service</translation>
  </message>
  <message>
   <location filename="../../ui/front/card.py" />
   <source>Now pick another plan, in the chart or in the table.</source>
   <translation>Choisissez maintenant un autre plan, dans le graphique ou le tableau.</translation>
  </message>
  <message>
   <location filename="../../ui/front/card.py" />
   <source>No plan is within all your limits. Loosen one, or reset them.</source>
   <translation>Aucun plan ne respecte toutes vos limites. Assouplissez-en une, ou réinitialisez-les.</translation>
  </message>
  <message>
   <location filename="../../ui/front/card.py" />
   <source>{plan} does not fit your settings. {why}</source>
   <translation>{plan} ne respecte pas vos paramètres. {why}</translation>
  </message>
  <message>
   <location filename="../../ui/front/card.py" />
   <source>The tanks in use do not fit your settings. {why}</source>
   <translation>Les réservoirs en service ne respectent pas vos paramètres. {why}</translation>
  </message>
  <message>
   <location filename="../../ui/front/chart.py" />
   <source>Chart of plans</source>
   <translation>Graphique des plans</translation>
  </message>
  <message>
   <location filename="../../ui/front/chart.py" />
   <source>The arrow keys move from plan to plan.</source>
   <translation>Les flèches du clavier passent d’un plan à l’autre.</translation>
  </message>
  <message>
   <location filename="../../ui/front/chart.py" />
   <source>{count} plans are here: click again for the next.</source>
   <translation>Il y a {count} plans ici : cliquez à nouveau pour le suivant.</translation>
  </message>
  <message>
   <location filename="../../ui/front/chart_pane.py" />
   <source>The chart cannot be drawn, but the table has every plan. {reason}</source>
   <translation>Le graphique ne peut pas être tracé, mais le tableau contient tous les plans. {reason}</translation>
  </message>
  <message>
   <location filename="../../ui/front/chart_pane.py" />
   <source>Horizontal axis</source>
   <translation>Axe horizontal</translation>
  </message>
  <message>
   <location filename="../../ui/front/chart_pane.py" />
   <source>Vertical axis</source>
   <translation>Axe vertical</translation>
  </message>
  <message>
   <location filename="../../ui/front/chart_pane.py" />
   <source>Colour</source>
   <translation>Couleur</translation>
  </message>
  <message>
   <location filename="../../ui/front/choice.py" />
   <source>{plan} · {marks} within your limits</source>
   <translation>{plan} · {marks} dans vos limites</translation>
  </message>
  <message>
   <location filename="../../ui/front/dialog.py" />
   <source>Choose a plan – {file}</source>
   <translation>Choisir un plan – {file}</translation>
  </message>
  <message>
   <location filename="../../ui/front/dialog.py" />
   <source>Ad&amp;just…</source>
   <translation>A&amp;juster…</translation>
  </message>
  <message>
   <location filename="../../ui/front/dialog.py" />
   <source>Back to the panel, to close roads, move tanks or change settings, and plan again.</source>
   <translation>Revenir au panneau pour fermer des routes, déplacer des réservoirs ou changer les paramètres, puis replanifier.</translation>
  </message>
  <message>
   <location filename="../../ui/front/dialog.py" />
   <source>&amp;Stress test…</source>
   <translation>Test de ré&amp;sistance…</translation>
  </message>
  <message>
   <location filename="../../ui/front/dialog.py" />
   <source>See who still gets water when roads fail, for this plan or the two compared.</source>
   <translation>Voir qui reçoit encore de l’eau quand des routes sont coupées, pour ce plan ou les deux comparés.</translation>
  </message>
  <message>
   <location filename="../../ui/front/dialog.py" />
   <source>&amp;Add to map</source>
   <translation>&amp;Ajouter à la carte</translation>
  </message>
  <message>
   <location filename="../../ui/front/dialog.py" />
   <source>Keep the selected plan in the project, as a group of layers.</source>
   <translation>Garder le plan sélectionné dans le projet, sous forme de groupe de couches.</translation>
  </message>
  <message>
   <location filename="../../ui/front/dialog.py" />
   <source>&amp;Field pack…</source>
   <translation>&amp;Kit terrain…</translation>
  </message>
  <message>
   <location filename="../../ui/front/dialog.py" />
   <source>Make the selected plan's maps, drivers' sheets and GPS files.</source>
   <translation>Créer les cartes, les feuilles de route et les fichiers GPS du plan sélectionné.</translation>
  </message>
  <message>
   <location filename="../../ui/front/dialog.py" />
   <source>Added to the Layers panel: {plan}.</source>
   <translation>Ajouté au panneau Couches : {plan}.</translation>
  </message>
  <message>
   <location filename="../../ui/front/in_use.py" />
   <source>To beat them, a plan is better in risk, walking or driving, and worse in none.</source>
   <translation>Pour les battre, un plan doit être meilleur en risque, en marche ou en conduite, et moins bon en rien.</translation>
  </message>
  <message>
   <location filename="../../ui/front/in_use.py" />
   <source>See by &amp;what</source>
   <translation>Voir en &amp;quoi</translation>
  </message>
  <message>
   <location filename="../../ui/front/in_use.py" />
   <source>See &amp;why</source>
   <translation>Voir pour&amp;quoi</translation>
  </message>
  <message>
   <location filename="../../ui/front/limits.py" />
   <source>Limit: {figure}</source>
   <translation>Limite : {figure}</translation>
  </message>
  <message>
   <location filename="../../ui/front/limits.py" />
   <source>at least {value}</source>
   <translation>au moins {value}</translation>
  </message>
  <message>
   <location filename="../../ui/front/limits.py" />
   <source>at most {value}</source>
   <translation>au plus {value}</translation>
  </message>
  <message>
   <location filename="../../ui/front/limits.py" />
   <source>Only plans that beat the tanks in use</source>
   <translation>Seuls les plans qui battent les réservoirs en service</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>One plan</source>
   <translation>Un plan</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>{total} plans</source>
   <translation>{total} plans</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>{left} of {total} plans</source>
   <translation>{left} sur {total} plans</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>There is one plan, so nothing to weigh it against.</source>
   <translation>Il n’y a qu’un plan, donc rien à quoi le comparer.</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>Each plan trades off road risk, walking and driving in its own way.</source>
   <translation>Chaque plan concilie à sa façon risque routier, marche et conduite.</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>Each plan trades off walking and driving in its own way.</source>
   <translation>Chaque plan concilie à sa façon marche et conduite.</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>“{measure}” ranks the plans; it is not a probability.</source>
   <translation>« {measure} » classe les plans ; ce n’est pas une probabilité.</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>No plan found fits your settings. You see what comes closest.</source>
   <translation>Aucun plan trouvé ne respecte vos paramètres. Voici ce qui s’en approche le plus.</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>Road risk is unknown: there was no hazard data.</source>
   <translation>Le risque routier est inconnu : il n’y avait pas de données d’aléa.</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>{people} people cannot be reached, and the figures leave them out.</source>
   <translation>{people} personnes sont inaccessibles, et les chiffres ne les comptent pas.</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>One person cannot be reached, and is left out of the figures.</source>
   <translation>Une personne est inaccessible, et les chiffres ne la comptent pas.</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>Read the {count} warnings in the data report. The first: {warning}</source>
   <translation>Lisez les {count} avertissements du rapport de données. Le premier : {warning}</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>From the data report: {warning}</source>
   <translation>Extrait du rapport de données : {warning}</translation>
  </message>
  <message>
   <location filename="../../ui/front/shortcuts.py" />
   <source>The compromise nearest to being best at everything.</source>
   <translation>Le compromis le plus proche d’être le meilleur en tout.</translation>
  </message>
  <message>
   <location filename="../../ui/front/shortcuts.py" />
   <source>The plan with the least road risk.</source>
   <translation>Le plan au plus faible risque routier.</translation>
  </message>
  <message>
   <location filename="../../ui/front/shortcuts.py" />
   <source>The plan with the shortest walks and the fewest people beyond the limit, taken together.</source>
   <translation>Le plan qui réunit les marches les plus courtes et le moins de personnes hors limite.</translation>
  </message>
  <message>
   <location filename="../../ui/front/shortcuts.py" />
   <source>The plan with the fewest driving hours.</source>
   <translation>Le plan qui a le moins d’heures de conduite.</translation>
  </message>
  <message>
   <location filename="../../ui/front/table.py" />
   <source>Plan</source>
   <translation>Plan</translation>
  </message>
  <message>
   <location filename="../../ui/front/table.py" />
   <source>In use</source>
   <translation>En service</translation>
  </message>
  <message>
   <location filename="../../ui/front/table.py" />
   <source>Table of plans</source>
   <translation>Tableau des plans</translation>
  </message>
  <message>
   <location filename="../../ui/front/table.py" />
   <source>Up and down pick a plan. Space sorts by this column.</source>
   <translation>Haut et bas choisissent un plan. Espace trie selon cette colonne.</translation>
  </message>
  <message>
   <location filename="../../ui/front/tabs.py" />
   <source>Data report</source>
   <translation>Rapport de données</translation>
  </message>
  <message>
   <location filename="../../ui/front/tabs.py" />
   <source>Table, limits and data report</source>
   <translation>Tableau, limites et rapport de données</translation>
  </message>
  <message>
   <location filename="../../ui/front/tabs.py" />
   <source>&amp;Table</source>
   <translation>&amp;Tableau</translation>
  </message>
  <message>
   <location filename="../../ui/front/tabs.py" />
   <source>&amp;Limits</source>
   <translation>&amp;Limites</translation>
  </message>
  <message>
   <location filename="../../ui/front/tabs.py" />
   <source>&amp;Data report</source>
   <translation>Rapport de &amp;données</translation>
  </message>
  <message>
   <location filename="../../ui/front/tabs.py" />
   <source>&amp;Reset</source>
   <translation>&amp;Réinitialiser</translation>
  </message>
  <message>
   <location filename="../../ui/front/tabs.py" />
   <source>Lift all limits</source>
   <translation>Lever toutes les limites</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/dialog.py" />
   <source>Add hazard to roads</source>
   <translation>Ajouter l’aléa aux routes</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/dialog.py" />
   <source>The roads are on the map as "{layer}".</source>
   <translation>Les routes sont sur la carte sous le nom « {layer} ».</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/dialog.py" />
   <source>Saved in {file}</source>
   <translation>Enregistré dans {file}</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/dialog.py" />
   <source>Cancel</source>
   <translation>Annuler</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/dialog.py" />
   <source>Close</source>
   <translation>Fermer</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/form.py" />
   <source>Roads</source>
   <translation>Routes</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/form.py" />
   <source>More assumptions, and the file</source>
   <translation>Autres hypothèses, et le fichier</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/form.py" />
   <source>Save as</source>
   <translation>Enregistrer sous</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/form.py" />
   <source>* The default is an assumption. Use your own figure.</source>
   <translation>* La valeur par défaut est une hypothèse. Utilisez votre propre chiffre.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>ShakeMap grid (*.xml *.zip);;All files (*)</source>
   <translation>Grille ShakeMap (*.xml *.zip);;Tous les fichiers (*)</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>Bridge field</source>
   <translation>Champ des ponts</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>The field of the roads that marks bridges. If empty, it is guessed.</source>
   <translation>Le champ des routes qui signale les ponts. S’il est vide, il est deviné.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>Value field</source>
   <translation>Champ des valeurs</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>Classes, depths, intensities or chances. Without it, one value for all.</source>
   <translation>Classes, hauteurs, intensités ou probabilités. Sans lui, une même valeur pour tous.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>Hazard from aftershocks</source>
   <translation>Aléa dû aux répliques</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>Roads with aftershock hazard</source>
   <translation>Routes avec aléa de répliques</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>Gives each road the chance that an aftershock closes it in the coming days. Bridges are weaker than plain road.</source>
   <translation>Donne à chaque route la probabilité qu’une réplique la coupe dans les prochains jours. Les ponts sont plus fragiles que la route ordinaire.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>Hazard from a ShakeMap</source>
   <translation>Aléa depuis une ShakeMap</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>Roads with ShakeMap hazard</source>
   <translation>Routes avec aléa de ShakeMap</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>Gives each road the chance that the earthquake has closed it, from a ShakeMap's grid.xml. Bridges are weaker than plain road.</source>
   <translation>Donne à chaque route la probabilité que le séisme l’ait coupée, d’après le grid.xml d’une ShakeMap. Les ponts sont plus fragiles que la route ordinaire.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>Hazard from a raster</source>
   <translation>Aléa depuis un raster</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>Roads with raster hazard</source>
   <translation>Routes avec aléa de raster</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>Gives each road the hazard of the worst cell that it crosses in a raster of flood depth, shaking intensity or probability.</source>
   <translation>Donne à chaque route l’aléa de la pire cellule qu’elle traverse dans un raster de hauteur d’eau, d’intensité sismique ou de probabilité.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>Hazard from polygons</source>
   <translation>Aléa depuis des polygones</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>Roads with polygon hazard</source>
   <translation>Routes avec aléa de polygones</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>Gives each road the hazard of the worst polygon that it touches: one value for all, or a field of classes, depths, intensities or probabilities.</source>
   <translation>Donne à chaque route l’aléa du pire polygone qu’elle touche : une même valeur pour tous, ou un champ de classes, de hauteurs, d’intensités ou de probabilités.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/making.py" />
   <source>Layer "{layer}" changed while it was being read. Run this again.</source>
   <translation>La couche « {layer} » a changé pendant sa lecture. Relancez.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/making.py" />
   <source>Reading roads</source>
   <translation>Lecture des routes</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/making.py" />
   <source>Finding each road's worst place</source>
   <translation>Recherche du pire endroit de chaque route</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/making.py" />
   <source>The roads' own field "hazard" was replaced in this copy.</source>
   <translation>Le champ « hazard » des routes a été remplacé dans cette copie.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/making.py" />
   <source>Bridges found by the field "{field}": {count}.</source>
   <translation>Ponts trouvés grâce au champ « {field} » : {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/making.py" />
   <source>No road is marked as a bridge, so all count as plain road. If a field marks them, choose it under "Bridge field".</source>
   <translation>Aucune route n’est signalée comme pont : toutes comptent comme route ordinaire. Si un champ les signale, choisissez-le sous « Champ des ponts ».</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/polygons.py" />
   <source>Assumed: a road that touches a polygon of "{layer}" has a hazard of {h:g}.</source>
   <translation>Hypothèse : une route qui touche un polygone de « {layer} » a un aléa de {h:g}.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/polygons.py" />
   <source>The polygons of "{layer}" lie away from the roads. Choose a map of this area, or check the CRS of both layers.</source>
   <translation>Les polygones de « {layer} » sont à l’écart des routes. Choisissez une carte de cette zone, ou vérifiez le SCR des deux couches.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/polygons.py" />
   <source>Layer "{layer}" has no polygons. Check its filter, or choose another.</source>
   <translation>La couche « {layer} » n’a aucun polygone. Vérifiez son filtre, ou choisissez-en une autre.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/polygons.py" />
   <source>Invalid polygons, mended for this run: {count}.</source>
   <translation>Polygones invalides, réparés pour ce calcul : {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/polygons.py" />
   <source>Features with no area to them, left out: {count}.</source>
   <translation>Entités sans surface, écartées : {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/polygons.py" />
   <source>Choose a layer of polygons that QGIS can open.</source>
   <translation>Choisissez une couche de polygones que QGIS peut ouvrir.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/polygons.py" />
   <source>Roads that touch a polygon: {count}. Outside them, the hazard is unknown.</source>
   <translation>Routes qui touchent un polygone : {count}. Hors des polygones, l’aléa est inconnu.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/polygons.py" />
   <source>Roads that touch a polygon: {count}. Assumed: outside them, the hazard is {h:g}.</source>
   <translation>Routes qui touchent un polygone : {count}. Hypothèse : hors des polygones, l’aléa vaut {h:g}.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/polygons.py" />
   <source>Roads beyond the extent of the polygons: {count}. If that ground was not mapped, tick "Outside is unknown".</source>
   <translation>Routes hors de l’emprise des polygones : {count}. Si ce terrain n’a pas été cartographié, cochez « L’extérieur est inconnu ».</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/raster_file.py" />
   <source>The raster cannot be opened. Choose one such as a GeoTIFF.</source>
   <translation>Impossible d’ouvrir le raster. Choisissez par exemple un GeoTIFF.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/raster_file.py" />
   <source>Layer "{layer}" is a map service, which gives pictures and not values. Download its data as a GeoTIFF.</source>
   <translation>La couche « {layer} » est un service cartographique, qui fournit des images et non des valeurs. Téléchargez ses données en GeoTIFF.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/raster_file.py" />
   <source>Band {band} of {bands} was read.</source>
   <translation>La bande {band} sur {bands} a été lue.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/raster_file.py" />
   <source>The raster "{layer}" is damaged or cut short. Copy or download it again. GDAL says: {reason}</source>
   <translation>Le raster « {layer} » est endommagé ou tronqué. Copiez-le ou téléchargez-le à nouveau. GDAL indique : {reason}</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/raster_file.py" />
   <source>The raster "{layer}" has no band {band}. Its last band is {last}.</source>
   <translation>Le raster « {layer} » n’a pas de bande {band}. Sa dernière bande est la {last}.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/raster_file.py" />
   <source>The raster "{layer}" is a colour picture, and holds no depths or intensities. Ask for the data behind it, or draw the flooded areas as polygons.</source>
   <translation>Le raster « {layer} » est une image en couleurs, sans hauteurs ni intensités. Demandez les données d’origine, ou dessinez les zones inondées en polygones.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/raster_file.py" />
   <source>The raster "{layer}" is not laid on a map grid. Georeference it, or run "Warp (reproject)" on it.</source>
   <translation>Le raster « {layer} » n’est pas calé sur une grille cartographique. Géoréférencez-le, ou appliquez-lui « Projection (warp) ».</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/roads.py" />
   <source>Layer "{layer}" has no lines. Check its filter, or choose another layer.</source>
   <translation>La couche « {layer} » n’a aucune ligne. Vérifiez son filtre, ou choisissez une autre couche.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/saving.py" />
   <source>QGIS cannot read it back</source>
   <translation>QGIS ne peut pas le relire</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/saving.py" />
   <source>its assumptions cannot be stored</source>
   <translation>ses hypothèses ne peuvent pas être enregistrées</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/source_rows.py" />
   <source>Click it on the map</source>
   <translation>Le pointer sur la carte</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/source_rows.py" />
   <source>such as 18.46 N, or -18.46 for south</source>
   <translation>ex. 18.46 N, ou -18.46 pour le sud</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/source_rows.py" />
   <source>such as 72.53 W, or -72.53</source>
   <translation>ex. 72.53 W, ou -72.53</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/source_rows.py" />
   <source>Epicentre</source>
   <translation>Épicentre</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/source_rows.py" />
   <source>Latitude</source>
   <translation>Latitude</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/source_rows.py" />
   <source>Longitude</source>
   <translation>Longitude</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/source_rows.py" />
   <source>Click the epicentre on the map, or type its latitude and longitude in decimal degrees, such as 18.46 N and 72.53 W.</source>
   <translation>Cliquez sur l’épicentre sur la carte, ou saisissez sa latitude et sa longitude en degrés décimaux, par exemple 18.46 N et 72.53 W.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/source_rows.py" />
   <source>ShakeMap</source>
   <translation>ShakeMap</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/source_rows.py" />
   <source>Choose the ShakeMap's file, grid.xml.</source>
   <translation>Choisissez le fichier de la ShakeMap, grid.xml.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/source_rows.py" />
   <source>Raster</source>
   <translation>Raster</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/source_rows.py" />
   <source>Add the raster to the project, then choose it here.</source>
   <translation>Ajoutez le raster au projet, puis choisissez-le ici.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/source_rows.py" />
   <source>Hazard, 0 to 1 *</source>
   <translation>Aléa, 0 à 1 *</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/source_rows.py" />
   <source>Polygons</source>
   <translation>Polygones</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/source_rows.py" />
   <source>Add the polygons to the project, then choose them here.</source>
   <translation>Ajoutez les polygones au projet, puis choisissez-les ici.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/style.py" />
   <source>{least:g}% or more</source>
   <translation>{least:g}% ou plus</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/style.py" />
   <source>{least:g}% to {most:g}%</source>
   <translation>{least:g}% à {most:g}%</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/style.py" />
   <source>Hazard (0 to 1)</source>
   <translation>Aléa (0 à 1)</translation>
  </message>
  <message>
   <location filename="../../ui/layers/area.py" />
   <source>Reading the places</source>
   <translation>Lecture des lieux</translation>
  </message>
  <message>
   <location filename="../../ui/layers/area.py" />
   <source>Reading the roads</source>
   <translation>Lecture des routes</translation>
  </message>
  <message>
   <location filename="../../ui/layers/class_tables.py" />
   <source>"{setting}" has "{value}" for "{name}". Give a number from 0 to {most}.</source>
   <translation>« {setting} » contient « {value} » pour « {name} ». Donnez un nombre de 0 à {most}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/closures.py" />
   <source>Closures clicked on the map: {count}.</source>
   <translation>Fermetures pointées sur la carte : {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/closures.py" />
   <source>Closures read from "{layer}": {count}.</source>
   <translation>Fermetures lues dans « {layer} » : {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/closures.py" />
   <source>Closures in "{layer}" that have no shape, and so shut no road: {count}.</source>
   <translation>Fermetures de « {layer} » sans géométrie, qui ne coupent donc aucune route : {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/coordinates.py" />
   <source>Layer "{layer}" has coordinates, such as {place}, that its CRS ({crs}) cannot place on Earth. Correct them, or set the right CRS under Layer &gt; Set CRS of Layer.</source>
   <translation>La couche « {layer} » a des coordonnées, comme {place}, que son SCR ({crs}) ne peut pas situer sur la Terre. Corrigez-les, ou définissez le bon SCR sous Couche &gt; Définir le SCR des couches.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/coordinates.py" />
   <source>Layer "{layer}" has coordinates such as {place}, which look like degrees, but its CRS ({crs}) is not in degrees. Set the right one under Layer &gt; Set CRS of Layer.</source>
   <translation>La couche « {layer} » a des coordonnées comme {place}, qui ressemblent à des degrés, mais son SCR ({crs}) n’est pas en degrés. Définissez le bon sous Couche &gt; Définir le SCR des couches.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/coordinates.py" />
   <source>Layer "{layer}" has latitudes beyond 90, as in {place}. Latitude and longitude seem to be swapped: swap the columns, or run "Swap X and Y coordinates".</source>
   <translation>La couche « {layer} » a des latitudes au-delà de 90, comme dans {place}. La latitude et la longitude semblent inversées : échangez les colonnes, ou lancez « Intervertir les coordonnées X et Y ».</translation>
  </message>
  <message>
   <location filename="../../ui/layers/coordinates.py" />
   <source>Layer "{layer}" has coordinates such as {place}, which are not degrees. Correct or delete that row, or add it with "Add Delimited Text Layer" and choose its CRS.</source>
   <translation>La couche « {layer} » a des coordonnées comme {place}, qui ne sont pas des degrés. Corrigez ou supprimez cette ligne, ou ajoutez la couche avec « Ajouter une couche de texte délimité » en choisissant son SCR.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/coordinates.py" />
   <source>Layer "{layer}" has coordinates such as {place}, which look like metres, but its CRS ({crs}) is in degrees. Set the right one under Layer &gt; Set CRS of Layer.</source>
   <translation>La couche « {layer} » a des coordonnées comme {place}, qui ressemblent à des mètres, mais son SCR ({crs}) est en degrés. Définissez le bon sous Couche &gt; Définir le SCR des couches.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Lines to drive and walk. An OpenStreetMap extract works as it is.</source>
   <translation>Lignes où rouler et marcher. Un extrait OpenStreetMap convient tel quel.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Population</source>
   <translation>Population</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Villages, camps, grid points or census zones.</source>
   <translation>Villages, camps, points de grille ou zones de recensement.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Where trucks load water: one feature, or one selected feature.</source>
   <translation>Là où les camions chargent l’eau : une seule entité, ou une seule entité sélectionnée.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Candidate sites</source>
   <translation>Sites candidats</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Where tanks could stand. Without these, any population point could.</source>
   <translation>Là où placer des réservoirs. Sans eux, tout point de population convient.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Tanks that stand already, to compare with the new plans.</source>
   <translation>Réservoirs déjà en place, à comparer aux nouveaux plans.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Closures</source>
   <translation>Fermetures</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Points, lines or areas where no truck can pass.</source>
   <translation>Points, lignes ou zones où aucun camion ne passe.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Hazard</source>
   <translation>Aléa</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>The chance of becoming impassable: 0 to 1, 0 to 100%, or low to high.</source>
   <translation>La probabilité de devenir impraticable : de 0 à 1, de 0 à 100%, ou de faible à élevé.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Road class</source>
   <translation>Classe de route</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Gives speeds, and tells roads from footpaths and rivers.</source>
   <translation>Donne les vitesses, et distingue les routes des sentiers et des rivières.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Speed</source>
   <translation>Vitesse</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>In km/h, unless the value or the field's name says mph.</source>
   <translation>En km/h, sauf si la valeur ou le nom du champ indique mph.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Driving minutes</source>
   <translation>Minutes de conduite</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>For the whole feature. They take the place of speeds.</source>
   <translation>Pour l’entité entière. Elles remplacent les vitesses.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>One-way</source>
   <translation>Sens unique</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Without it, trucks drive every road in both directions.</source>
   <translation>Sans lui, les camions prennent toutes les routes dans les deux sens.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Closed</source>
   <translation>Fermée</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>"yes" or "closed" where no truck can pass.</source>
   <translation>« oui » ou « fermé » là où aucun camion ne passe.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Access</source>
   <translation>Accès</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Roads whose access is "no" are for walking only.</source>
   <translation>Les routes dont l’accès vaut « no » sont réservées à la marche.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Bridge</source>
   <translation>Pont</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Bridges are never joined to the roads that they cross.</source>
   <translation>Les ponts ne sont jamais raccordés aux routes qu’ils croisent.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Tunnel</source>
   <translation>Tunnel</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Tunnels are never joined to the roads that they cross.</source>
   <translation>Les tunnels ne sont jamais raccordés aux routes qu’ils croisent.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Road name</source>
   <translation>Nom de la route</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>For drivers' directions and lists of critical roads.</source>
   <translation>Pour les indications aux chauffeurs et les listes de routes critiques.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Head count</source>
   <translation>Habitants</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>How many people live at each place.</source>
   <translation>Combien de personnes vivent en chaque lieu.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Place name</source>
   <translation>Nom du lieu</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>For maps and messages.</source>
   <translation>Pour les cartes et les messages.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Site name</source>
   <translation>Nom du site</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Must get a tank</source>
   <translation>Réservoir imposé</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>"yes" or 1 for the sites that every plan must use.</source>
   <translation>« oui » ou 1 pour les sites que tout plan doit utiliser.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Hazard scale</source>
   <translation>Échelle de l’aléa</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Say which scale the hazard field has, if its values leave a doubt.</source>
   <translation>Indiquez l’échelle du champ d’aléa, si ses valeurs laissent un doute.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>0 to 1</source>
   <translation>0 à 1</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>0 to 100</source>
   <translation>0 à 100</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Decimal mark</source>
   <translation>Séparateur décimal</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Settles numbers stored as text, where a whole column leaves a doubt.</source>
   <translation>Tranche pour les nombres stockés en texte, quand toute une colonne laisse un doute.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Point: 1,234.5</source>
   <translation>Point : 1,234.5</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Comma: 1.234,5</source>
   <translation>Virgule : 1.234,5</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>One-way letters</source>
   <translation>Lettres de sens unique</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Say what T and F mean in the one-way field, if it has no B.</source>
   <translation>Indiquez ce que signifient T et F dans le champ de sens unique, s’il n’a aucun B.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>F is forward, T is backward</source>
   <translation>F sens direct, T sens inverse</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>T is true, F is false</source>
   <translation>T vrai, F faux</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Speeds by road class</source>
   <translation>Vitesses par classe de route</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>For roads with no speed of their own. 0 is for walking only.</source>
   <translation>Pour les routes sans vitesse propre. 0 signifie à pied seulement.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Class</source>
   <translation>Classe</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>km/h</source>
   <translation>km/h</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Hazards by class</source>
   <translation>Aléas par classe</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>The chance, 0 to 1, that each word or code in the hazard field stands for.</source>
   <translation>La probabilité, de 0 à 1, que représente chaque mot ou code du champ d’aléa.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>These inputs were saved by a newer Relief Tours. Update the plugin.</source>
   <translation>Ces entrées ont été enregistrées par un Relief Tours plus récent. Mettez à jour l’extension.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/places.py" />
   <source>Layer "{layer}" is placed by "{lon}" and "{lat}", taken as WGS 84 degrees.</source>
   <translation>La couche « {layer} » est placée d’après « {lon} » et « {lat} », pris comme degrés WGS 84.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/places.py" />
   <source>Features of layer "{layer}" that have no usable location, and are left out ({count}): {names}. Give them a point, or coordinates in decimal degrees.</source>
   <translation>Entités de la couche « {layer} » sans position utilisable, donc écartées ({count}) : {names}. Donnez-leur un point, ou des coordonnées en degrés décimaux.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/places.py" />
   <source>Names in layer "{layer}" have unreadable letters: {names}. Set its encoding (often Windows-1252) under Layer Properties &gt; Source, or save it as "CSV UTF-8".</source>
   <translation>Des noms de la couche « {layer} » ont des lettres illisibles : {names}. Définissez son encodage (souvent Windows-1252) sous Propriétés de la couche &gt; Source, ou enregistrez-la en « CSV UTF-8 ».</translation>
  </message>
  <message>
   <location filename="../../ui/layers/places.py" />
   <source>{name} (people: {people})</source>
   <translation>{name} (personnes : {people})</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>Layer "{layer}" gives {count} depots, and plans start from one. Select the one to use, or click its place on the map.</source>
   <translation>La couche « {layer} » donne {count} dépôts, et les plans partent d’un seul. Sélectionnez celui à utiliser, ou pointez son emplacement sur la carte.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>Layer "{layer}" has no head count, so each feature counts as one person. The litres and trucks are too few unless that is so: add a field of people.</source>
   <translation>La couche « {layer} » n’a pas de nombre d’habitants : chaque entité compte pour une personne. Si ce n’est pas le cas, litres et camions sont sous-estimés : ajoutez un champ de personnes.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>Places read from "{layer}": {places}. People in "{field}": {people}.</source>
   <translation>Lieux lus dans « {layer} » : {places}. Personnes dans « {field} » : {people}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>The field's name does not say that it counts people: check it.</source>
   <translation>Le nom du champ n’indique pas qu’il compte des personnes : vérifiez-le.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>Candidate sites read from "{layer}": {count}.</source>
   <translation>Sites candidats lus dans « {layer} » : {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>Tanks in use read from "{layer}": {count}.</source>
   <translation>Réservoirs en service lus dans « {layer} » : {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>Tank in use {number}</source>
   <translation>Réservoir en service {number}</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>These sites are both required and ruled out: {ids}. Choose one for each.</source>
   <translation>Ces sites sont à la fois imposés et exclus : {ids}. Choisissez pour chacun.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>These required or ruled-out sites are not among the sites read, and are ignored: {ids}. Saving edits renumbers new features, so mark them again.</source>
   <translation>Ces sites imposés ou exclus ne figurent pas parmi les sites lus, et sont ignorés : {ids}. L’enregistrement des modifications renumérote les nouvelles entités : marquez-les à nouveau.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>Layer "{layer}" has no depot. Add a point, or click its place on the map.</source>
   <translation>La couche « {layer} » n’a pas de dépôt. Ajoutez un point, ou pointez son emplacement sur la carte.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>Layer "{layer}" has no feature with a location. Check its filter and that its coordinates are decimal numbers, or choose another layer.</source>
   <translation>La couche « {layer} » n’a aucune entité localisée. Vérifiez son filtre et que ses coordonnées sont des nombres décimaux, ou choisissez une autre couche.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>In layer "{layer}", field "{field}" has {values}. Put "yes" or 1 where a site must get a tank, and "no", 0 or nothing elsewhere.</source>
   <translation>Dans la couche « {layer} », le champ « {field} » contient {values}. Mettez « oui » ou 1 là où un site doit recevoir un réservoir, et « non », 0 ou rien ailleurs.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roads.py" />
   <source>Features read from "{layer}": {count}.</source>
   <translation>Entités lues dans « {layer} » : {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roads.py" />
   <source>Roads with no line to them, dropped: {count}.</source>
   <translation>Routes sans tracé, ignorées : {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roads.py" />
   <source>Layer "{layer}" has no road that a truck may drive. Check its "Road class" and "Access" fields and the "Speeds by road class", or choose another layer.</source>
   <translation>La couche « {layer} » n’a aucune route ouverte aux camions. Vérifiez ses champs « Classe de route » et « Accès » ainsi que les « Vitesses par classe de route », ou choisissez une autre couche.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/source.py" />
   <source>Layer "{layer}" is not in UTF-8, and is read as Windows-1252. If its names look wrong, set its encoding under Layer Properties &gt; Source.</source>
   <translation>La couche « {layer} » n’est pas en UTF-8, et est lue en Windows-1252. Si ses noms s’affichent mal, définissez son encodage sous Propriétés de la couche &gt; Source.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/source.py" />
   <source>Nothing is selected in layer "{layer}". Select features, or use the whole layer.</source>
   <translation>Rien n’est sélectionné dans la couche « {layer} ». Sélectionnez des entités, ou utilisez toute la couche.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/source.py" />
   <source>Layer "{layer}" has no field "{field}". Choose one of its fields: {fields}.</source>
   <translation>La couche « {layer} » n’a pas de champ « {field} ». Choisissez l’un de ses champs : {fields}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/source.py" />
   <source>Layer "{layer}" is filtered by: {filter}</source>
   <translation>La couche « {layer} » est filtrée par : {filter}</translation>
  </message>
  <message>
   <location filename="../../ui/layers/source.py" />
   <source>Only the selected features of layer "{layer}" are used: {count}.</source>
   <translation>Seules les entités sélectionnées de la couche « {layer} » sont utilisées : {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/source.py" />
   <source>Unsaved edits of layer "{layer}" are used.</source>
   <translation>Les modifications non enregistrées de la couche « {layer} » sont utilisées.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/sources.py" />
   <source>The layer for "{role}" is no longer in the project. Choose another.</source>
   <translation>La couche pour « {role} » n’est plus dans le projet. Choisissez-en une autre.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/sources.py" />
   <source>There is no depot. Choose its layer, or click its place on the map.</source>
   <translation>Il n’y a pas de dépôt. Choisissez sa couche, ou pointez son emplacement sur la carte.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/sources.py" />
   <source>Choose a layer for "{role}".</source>
   <translation>Choisissez une couche pour « {role} ».</translation>
  </message>
  <message>
   <location filename="../../ui/layers/sources.py" />
   <source>"{role}" needs a vector layer, which "{layer}" is not. Choose another.</source>
   <translation>« {role} » demande une couche vecteur, ce que « {layer} » n’est pas. Choisissez-en une autre.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/sources.py" />
   <source>Layer "{layer}" cannot be read. Repair its data source, or choose another.</source>
   <translation>Impossible de lire la couche « {layer} ». Réparez sa source de données, ou choisissez-en une autre.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/sources.py" />
   <source>"{role}" needs lines, and layer "{layer}" has none. Choose a layer of lines.</source>
   <translation>« {role} » demande des lignes, et la couche « {layer} » n’en a pas. Choisissez une couche de lignes.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/sources.py" />
   <source>"{role}" needs points or polygons, but "{layer}" has lines. Choose another.</source>
   <translation>« {role} » demande des points ou des polygones, mais « {layer} » contient des lignes. Choisissez-en une autre.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/sources.py" />
   <source>Layer "{layer}" has no geometry, and no columns called "lon" and "lat". Add it with "Add Delimited Text Layer", choosing its coordinates and their CRS.</source>
   <translation>La couche « {layer} » n’a ni géométrie ni colonnes nommées « lon » et « lat ». Ajoutez-la avec « Ajouter une couche de texte délimité », en choisissant ses coordonnées et leur SCR.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/sources.py" />
   <source>Which field of layer "{layer}" counts the people? Choose it under "Head count". These hold numbers: {fields}.</source>
   <translation>Quel champ de la couche « {layer} » compte les personnes ? Choisissez-le sous « Habitants ». Ceux-ci contiennent des nombres : {fields}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/sources.py" />
   <source>In layer "{layer}", field "{field}" is chosen both as "{other}" and as "{role}". Check which it is.</source>
   <translation>Dans la couche « {layer} », le champ « {field} » est choisi à la fois comme « {other} » et comme « {role} ». Vérifiez ce qu’il est.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/sources.py" />
   <source>In layer "{layer}", field "{field}" is chosen as "{role}", but seems to hold ids or coordinates. Check the choice.</source>
   <translation>Dans la couche « {layer} », le champ « {field} » est choisi comme « {role} », mais semble contenir des identifiants ou des coordonnées. Vérifiez ce choix.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/text_files.py" />
   <source>The file is in UTF-16 ("Unicode text"). Add it with "Add Delimited Text Layer", choosing that encoding, or save it as "CSV UTF-8".</source>
   <translation>Le fichier est en UTF-16 (« Texte Unicode »). Ajoutez-le avec « Ajouter une couche de texte délimité », en choisissant cet encodage, ou enregistrez-le en « CSV UTF-8 ».</translation>
  </message>
  <message>
   <location filename="../../ui/layers/text_files.py" />
   <source>The file's column names seem to be on line {line}, under a title or empty lines. Delete what is above them, or skip it in "Add Delimited Text Layer".</source>
   <translation>Les noms de colonnes semblent être à la ligne {line} du fichier, sous un titre ou des lignes vides. Supprimez ce qui précède, ou ignorez-le dans « Ajouter une couche de texte délimité ».</translation>
  </message>
  <message>
   <location filename="../../ui/layers/text_files.py" />
   <source>The file is not in UTF-8; it may be in Windows-1252. Save it as "CSV UTF-8", or choose its encoding in "Add Delimited Text Layer".</source>
   <translation>Le fichier n’est pas en UTF-8 ; il est peut-être en Windows-1252. Enregistrez-le en « CSV UTF-8 », ou choisissez son encodage dans « Ajouter une couche de texte délimité ».</translation>
  </message>
  <message>
   <location filename="../../ui/layers/text_files.py" />
   <source>QGIS could not read the coordinates of some rows of layer "{layer}", which are left out ({count}). Correct these lines of its file: {lines}.</source>
   <translation>QGIS n’a pas pu lire les coordonnées de certaines lignes de la couche « {layer} », qui sont écartées ({count}). Corrigez ces lignes de son fichier : {lines}.</translation>
  </message>
  <message>
   <location filename="../../ui/libraries.py" />
   <source>Relief Tours needs {libraries}. {how} Then restart QGIS.</source>
   <translation>Relief Tours a besoin de {libraries}. {how} Redémarrez ensuite QGIS.</translation>
  </message>
  <message>
   <location filename="../../ui/libraries.py" />
   <source>In the OSGeo4W Shell, run "{command}".</source>
   <translation>Dans OSGeo4W Shell, lancez « {command} ».</translation>
  </message>
  <message>
   <location filename="../../ui/libraries.py" />
   <source>In a terminal, run "{command}".</source>
   <translation>Dans un terminal, lancez « {command} ».</translation>
  </message>
  <message>
   <location filename="../../ui/panel/adjust_tab.py" />
   <source>No truck passes the spot that you click. People can still walk there.</source>
   <translation>Aucun camion ne passe au point cliqué. On peut encore y passer à pied.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/adjust_tab.py" />
   <source>Roads closed: {count}</source>
   <translation>Routes fermées : {count}</translation>
  </message>
  <message>
   <location filename="../../ui/panel/adjust_tab.py" />
   <source>Open all again</source>
   <translation>Tout rouvrir</translation>
  </message>
  <message>
   <location filename="../../ui/panel/adjust_tab.py" />
   <source>Every plan puts a tank at the site that you click.</source>
   <translation>Chaque plan y place un réservoir.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/adjust_tab.py" />
   <source>Tanks locked in: {count}</source>
   <translation>Réservoirs imposés : {count}</translation>
  </message>
  <message>
   <location filename="../../ui/panel/adjust_tab.py" />
   <source>Unlock all</source>
   <translation>Tout libérer</translation>
  </message>
  <message>
   <location filename="../../ui/panel/adjust_tab.py" />
   <source>No plan puts a tank at the site that you click.</source>
   <translation>Aucun plan n’y place de réservoir.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/adjust_tab.py" />
   <source>Sites ruled out: {count}</source>
   <translation>Sites exclus : {count}</translation>
  </message>
  <message>
   <location filename="../../ui/panel/adjust_tab.py" />
   <source>Allow all again</source>
   <translation>Tout autoriser</translation>
  </message>
  <message>
   <location filename="../../ui/panel/adjust_tab.py" />
   <source>Pick a tool, click on the map, and plan again. A second click undoes it.</source>
   <translation>Choisissez un outil, cliquez sur la carte, puis replanifiez. Un second clic annule.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/adjust_tab.py" />
   <source>Adjust ({count})</source>
   <translation>Ajuster ({count})</translation>
  </message>
  <message>
   <location filename="../../ui/panel/adjust_tab.py" />
   <source>Adjust</source>
   <translation>Ajuster</translation>
  </message>
  <message>
   <location filename="../../ui/panel/choices.py" />
   <source>No longer in the project: {layers}. Choose again before you plan.</source>
   <translation>Ne sont plus dans le projet : {layers}. Choisissez à nouveau avant de planifier.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/choices.py" />
   <source>"People in need" is still {share}%. Is that right for this population?</source>
   <translation>« Personnes dans le besoin » vaut toujours {share}%. Est-ce juste pour cette population ?</translation>
  </message>
  <message>
   <location filename="../../ui/panel/choices.py" />
   <source>These settings were the sample's, and are back at their defaults: {names}.</source>
   <translation>Ces paramètres étaient ceux de l’exemple, et sont revenus à leur valeur par défaut : {names}.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/choices.py" />
   <source>The layer of sites has changed. Lock tanks and rule out sites again.</source>
   <translation>La couche de sites a changé. Imposez les réservoirs et excluez les sites à nouveau.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/class_table.py" />
   <source>Restore defaults</source>
   <translation>Valeurs par défaut</translation>
  </message>
  <message>
   <location filename="../../ui/panel/class_table.py" />
   <source>The defaults are assumptions. Add a class in the last row.</source>
   <translation>Les valeurs par défaut sont des hypothèses. Ajoutez une classe à la dernière ligne.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/commands.py" />
   <source>Plan water deliveries</source>
   <translation>Planifier les livraisons d’eau</translation>
  </message>
  <message>
   <location filename="../../ui/panel/commands.py" />
   <source>Open sample: {title}</source>
   <translation>Ouvrir l’exemple : {title}</translation>
  </message>
  <message>
   <location filename="../../ui/panel/commands.py" />
   <source>Open result…</source>
   <translation>Ouvrir un résultat…</translation>
  </message>
  <message>
   <location filename="../../ui/panel/commands.py" />
   <source>Help</source>
   <translation>Aide</translation>
  </message>
  <message>
   <location filename="../../ui/panel/dock.py" />
   <source>The sample takes the place of this project's set-up in the panel.</source>
   <translation>L’exemple remplace la configuration de ce projet dans le panneau.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/dock.py" />
   <source>Open the sample</source>
   <translation>Ouvrir l’exemple</translation>
  </message>
  <message>
   <location filename="../../ui/panel/dock.py" />
   <source>Planning water deliveries</source>
   <translation>Planification des livraisons d’eau</translation>
  </message>
  <message>
   <location filename="../../ui/panel/dock.py" />
   <source>Opening the result</source>
   <translation>Ouverture du résultat</translation>
  </message>
  <message>
   <location filename="../../ui/panel/dock.py" />
   <source>Checking the road network</source>
   <translation>Vérification du réseau routier</translation>
  </message>
  <message>
   <location filename="../../ui/panel/dock.py" />
   <source>Relief Tours is still working. Wait for it, or cancel it.</source>
   <translation>Relief Tours travaille encore. Patientez, ou annulez.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/dock.py" />
   <source>Open result</source>
   <translation>Ouvrir un résultat</translation>
  </message>
  <message>
   <location filename="../../ui/panel/dock.py" />
   <source>The plans for the project that you closed are in "{file}".</source>
   <translation>Les plans du projet que vous avez fermé sont dans « {file} ».</translation>
  </message>
  <message>
   <location filename="../../ui/panel/help.py" />
   <source>Relief Tours help</source>
   <translation>Aide de Relief Tours</translation>
  </message>
  <message>
   <location filename="../../ui/panel/help.py" />
   <source>The manual is missing. Install the plugin again.</source>
   <translation>Le manuel est absent. Réinstallez l’extension.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/last_plans.py" />
   <source>Plans: {plans}. Warnings in the report: {warnings}.</source>
   <translation>Plans : {plans}. Avertissements du rapport : {warnings}.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/last_plans.py" />
   <source>Plans: {plans}. The report has no warnings.</source>
   <translation>Plans : {plans}. Le rapport n’a aucun avertissement.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/last_plans.py" />
   <source>Make your changes here or under "Set up", then press "Plan".</source>
   <translation>Faites vos changements ici ou sous « Préparer », puis appuyez sur « Planifier ».</translation>
  </message>
  <message>
   <location filename="../../ui/panel/map_tools.py" />
   <source>Click the depot on the map</source>
   <translation>Pointer le dépôt sur la carte</translation>
  </message>
  <message>
   <location filename="../../ui/panel/map_tools.py" />
   <source>Close a road</source>
   <translation>Fermer une route</translation>
  </message>
  <message>
   <location filename="../../ui/panel/map_tools.py" />
   <source>Lock a tank in</source>
   <translation>Imposer un réservoir</translation>
  </message>
  <message>
   <location filename="../../ui/panel/map_tools.py" />
   <source>Rule a site out</source>
   <translation>Exclure un site</translation>
  </message>
  <message>
   <location filename="../../ui/panel/map_tools.py" />
   <source>Choose the layer of roads first.</source>
   <translation>Choisissez d’abord la couche des routes.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/map_tools.py" />
   <source>Click on a road of "{layer}" that trucks can drive.</source>
   <translation>Cliquez sur une route de « {layer} » ouverte aux camions.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/map_tools.py" />
   <source>Choose the layer of population or of candidate sites first.</source>
   <translation>Choisissez d’abord la couche de population ou de sites candidats.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/map_tools.py" />
   <source>There is no site there. Click on a tank, or on a feature of "{layer}".</source>
   <translation>Il n’y a pas de site ici. Cliquez sur un réservoir, ou sur une entité de « {layer} ».</translation>
  </message>
  <message>
   <location filename="../../ui/panel/map_tools.py" />
   <source>That feature is not saved yet. Save the edits to "{layer}" first.</source>
   <translation>Cette entité n’est pas encore enregistrée. Enregistrez d’abord les modifications de « {layer} ».</translation>
  </message>
  <message>
   <location filename="../../ui/panel/network_tab.py" />
   <source>No faults found in the road network.</source>
   <translation>Aucun défaut trouvé dans le réseau routier.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/network_tab.py" />
   <source>Faults found: {count}. Those that cut off most come first. Click one to see it.</source>
   <translation>Défauts trouvés : {count}. Ceux qui isolent le plus viennent en premier. Cliquez sur l’un d’eux pour le voir.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/network_tab.py" />
   <source>Faults found: {count}. Here are the {listed} that cut off most, and the layer has them all. Click one to see it.</source>
   <translation>Défauts trouvés : {count}. Voici les {listed} qui isolent le plus ; la couche les contient tous. Cliquez sur l’un d’eux pour le voir.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/network_tab.py" />
   <source>Finds islands, near-miss ends, crossings without a junction and one-way traps. Your roads are not changed.</source>
   <translation>Trouve les îlots, les raccords manqués, les croisements sans jonction et les pièges à sens unique. Vos routes ne sont pas modifiées.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/network_tab.py" />
   <source>{kind}, with a way round</source>
   <translation>{kind}, avec un détour</translation>
  </message>
  <message>
   <location filename="../../ui/panel/network_tab.py" />
   <source>{kind}, cutting off {length}</source>
   <translation>{kind}, qui isole {length}</translation>
  </message>
  <message>
   <location filename="../../ui/panel/output.py" />
   <source>Result file</source>
   <translation>Fichier résultat</translation>
  </message>
  <message>
   <location filename="../../ui/panel/output.py" />
   <source>If left empty, results go to {folder}</source>
   <translation>Si vide, les résultats vont dans {folder}</translation>
  </message>
  <message>
   <location filename="../../ui/panel/output.py" />
   <source>Keep both</source>
   <translation>Garder les deux</translation>
  </message>
  <message>
   <location filename="../../ui/panel/output.py" />
   <source>Replace it</source>
   <translation>Le remplacer</translation>
  </message>
  <message>
   <location filename="../../ui/panel/output.py" />
   <source>"{file}" exists already.</source>
   <translation>« {file} » existe déjà.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/pickers.py" />
   <source>Guessed</source>
   <translation>Deviné</translation>
  </message>
  <message>
   <location filename="../../ui/panel/pickers.py" />
   <source>This is a guess. Change it, or click here to agree.</source>
   <translation>Ceci a été deviné. Changez-le, ou cliquez ici pour l’accepter.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/pickers.py" />
   <source>Selected features only</source>
   <translation>Entités sélectionnées uniquement</translation>
  </message>
  <message>
   <location filename="../../ui/panel/pickers.py" />
   <source>none</source>
   <translation>aucun</translation>
  </message>
  <message>
   <location filename="../../ui/panel/pickers.py" />
   <source>Choose a layer</source>
   <translation>Choisir une couche</translation>
  </message>
  <message>
   <location filename="../../ui/panel/pickers.py" />
   <source>Clicked on the map</source>
   <translation>Pointé sur la carte</translation>
  </message>
  <message>
   <location filename="../../ui/panel/run_bar.py" />
   <source>Your changes are not in the plans yet.</source>
   <translation>Vos changements ne sont pas encore dans les plans.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/run_bar.py" />
   <source>Show plans</source>
   <translation>Voir les plans</translation>
  </message>
  <message>
   <location filename="../../ui/panel/run_bar.py" />
   <source>Stop and keep what is found</source>
   <translation>Arrêter et garder l’acquis</translation>
  </message>
  <message>
   <location filename="../../ui/panel/run_bar.py" />
   <source>End the search now, and show the best plans so far.</source>
   <translation>Terminer la recherche maintenant, et montrer les meilleurs plans trouvés.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/run_bar.py" />
   <source>Pla&amp;n</source>
   <translation>Pla&amp;nifier</translation>
  </message>
  <message>
   <location filename="../../ui/panel/settings_form.py" />
   <source>* The default is an assumption. Check it.</source>
   <translation>* La valeur par défaut est une hypothèse. Vérifiez-la.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/setup_tab.py" />
   <source>Sites, tanks in use, closures</source>
   <translation>Sites, réservoirs en service, fermetures</translation>
  </message>
  <message>
   <location filename="../../ui/panel/setup_tab.py" />
   <source>Layers</source>
   <translation>Couches</translation>
  </message>
  <message>
   <location filename="../../ui/panel/setup_tab.py" />
   <source>Add layers of roads and population to the project, or open a sample.</source>
   <translation>Ajoutez au projet des couches de routes et de population, ou ouvrez un exemple.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/setup_tab.py" />
   <source>the OpenStreetMap tags</source>
   <translation>les tags OpenStreetMap</translation>
  </message>
  <message>
   <location filename="../../ui/panel/setup_tab.py" />
   <source>Guessed, so please check. Also guessed, under "More fields": {fields}.</source>
   <translation>Deviné : à vérifier. Deviné aussi, sous « Autres champs » : {fields}.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/setup_tab.py" />
   <source>Guessed, so please check.</source>
   <translation>Deviné : à vérifier.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/setup_tab.py" />
   <source>More fields</source>
   <translation>Autres champs</translation>
  </message>
  <message>
   <location filename="../../ui/panel/setup_tab.py" />
   <source>From…</source>
   <translation>Depuis…</translation>
  </message>
  <message>
   <location filename="../../ui/panel/setup_tab.py" />
   <source>Work out each road's hazard from an earthquake or a flood map.</source>
   <translation>Calculer l’aléa de chaque route à partir d’un séisme ou d’une carte d’inondation.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/storage.py" />
   <source>This project's settings were saved by a newer Relief Tours. Update the plugin to use them. They stay as they are, and what you change here is not saved.</source>
   <translation>Les paramètres de ce projet ont été enregistrés par un Relief Tours plus récent. Mettez à jour l’extension pour les utiliser. Ils restent tels quels, et ce que vous changez ici n’est pas enregistré.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/storage.py" />
   <source>The settings saved in this project cannot be read ({cause}). Set them again.</source>
   <translation>Impossible de lire les paramètres enregistrés dans ce projet ({cause}). Définissez-les à nouveau.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/view.py" />
   <source>Check network</source>
   <translation>Vérifier le réseau</translation>
  </message>
  <message>
   <location filename="../../ui/panel/view.py" />
   <source>Compare risk measures…</source>
   <translation>Comparer les mesures du risque…</translation>
  </message>
  <message>
   <location filename="../../ui/panel/view.py" />
   <source>Set up</source>
   <translation>Préparer</translation>
  </message>
  <message>
   <location filename="../../ui/panel/view.py" />
   <source>Network</source>
   <translation>Réseau</translation>
  </message>
  <message>
   <location filename="../../ui/panel/view.py" />
   <source>Report</source>
   <translation>Rapport</translation>
  </message>
  <message>
   <location filename="../../ui/panel/view.py" />
   <source>Sample</source>
   <translation>Exemple</translation>
  </message>
  <message>
   <location filename="../../ui/planning.py" />
   <source>Saving the plans</source>
   <translation>Enregistrement des plans</translation>
  </message>
  <message>
   <location filename="../../ui/planning.py" />
   <source>Looking for faults</source>
   <translation>Recherche des défauts</translation>
  </message>
  <message>
   <location filename="../../ui/planning.py" />
   <source>Faults found: {count} ({kinds}).</source>
   <translation>Défauts trouvés : {count} ({kinds}).</translation>
  </message>
  <message>
   <location filename="../../ui/printing/booklet.py" />
   <source>Made with Relief Tours, {time}</source>
   <translation>Fait avec Relief Tours, {time}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/booklet.py" />
   <source>Map data: see "Data credits" in the overview.</source>
   <translation>Données de la carte : voir « Sources des données » dans la synthèse.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/briefing.py" />
   <source>Tank {number}: {name}</source>
   <translation>Réservoir {number} : {name}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/briefing.py" />
   <source>Depot: {name}</source>
   <translation>Dépôt : {name}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/briefing.py" />
   <source>Truck {number}</source>
   <translation>Camion {number}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Field pack: {plan}</source>
   <translation>Kit terrain : {plan}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Make the pack</source>
   <translation>Créer le kit</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Open the PDF</source>
   <translation>Ouvrir le PDF</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Open the folder</source>
   <translation>Ouvrir le dossier</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>A PDF with a sheet for each truck, GPX and KML files, the schedule as a spreadsheet, and a project for QGIS and QField. None of it needs the network or this plugin.</source>
   <translation>Un PDF avec une feuille de route par camion, des fichiers GPX et KML, le planning en tableur, et un projet pour QGIS et QField. Rien de cela ne demande internet ni cette extension.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Copy the imagery into the offline project</source>
   <translation>Copier l’imagerie dans le projet hors ligne</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>The background's local rasters, clipped to the plan's area.</source>
   <translation>Les rasters locaux du fond de carte, découpés sur la zone du plan.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Add the layouts to this project, for editing</source>
   <translation>Ajouter les mises en page à ce projet, pour les modifier</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Folder</source>
   <translation>Dossier</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Paper</source>
   <translation>Papier</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Loading starts at</source>
   <translation>Début du chargement</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Background</source>
   <translation>Fond de carte</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>{name} (online: not printed)</source>
   <translation>{name} (en ligne : non imprimé)</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Cancelled. Nothing was changed.</source>
   <translation>Annulé. Rien n’a été modifié.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Choose a folder for the pack, with its whole path.</source>
   <translation>Choisissez un dossier pour le kit, avec son chemin complet.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>The pack is in {folder}</source>
   <translation>Le kit est dans {folder}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Adding the layouts to the project</source>
   <translation>Ajout des mises en page au projet</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Its layouts are under Project &gt; Layouts.</source>
   <translation>Ses mises en page sont sous Projet &gt; Mises en page.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Its layouts were not added to this project.</source>
   <translation>Ses mises en page n’ont pas été ajoutées à ce projet.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>No program on this computer offered to open {file}</source>
   <translation>Aucun programme de cet ordinateur n’a pu ouvrir {file}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>{result} - {plan} - field pack</source>
   <translation>{result} - {plan} - kit terrain</translation>
  </message>
  <message>
   <location filename="../../ui/printing/gps.py" />
   <source>Truck {truck}, trip {trip}</source>
   <translation>Camion {truck}, rotation {trip}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/gps.py" />
   <source>Leave the depot at {time}</source>
   <translation>Quittez le dépôt à {time}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/gps.py" />
   <source>Truck {truck}, backup {letter}</source>
   <translation>Camion {truck}, secours {letter}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/gps.py" />
   <source>Depot and tanks</source>
   <translation>Dépôt et réservoirs</translation>
  </message>
  <message>
   <location filename="../../ui/printing/gps.py" />
   <source>Not served</source>
   <translation>Non desservis</translation>
  </message>
  <message>
   <location filename="../../ui/printing/gps.py" />
   <source>Not served: {name}</source>
   <translation>Non desservi : {name}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/gps.py" />
   <source>People</source>
   <translation>Personnes</translation>
  </message>
  <message>
   <location filename="../../ui/printing/gps.py" />
   <source>Litres</source>
   <translation>Litres</translation>
  </message>
  <message>
   <location filename="../../ui/printing/gps.py" />
   <source>Bladders</source>
   <translation>Bladders</translation>
  </message>
  <message>
   <location filename="../../ui/printing/gps.py" />
   <source>Taps</source>
   <translation>Robinets</translation>
  </message>
  <message>
   <location filename="../../ui/printing/imagery.py" />
   <source>Not copied to the offline project: {names}. Save each as a GeoTIFF first.</source>
   <translation>Non copiés dans le projet hors ligne : {names}. Enregistrez d’abord chacun en GeoTIFF.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/imagery.py" />
   <source>No imagery was copied: none covers the plan's area.</source>
   <translation>Aucune imagerie copiée : aucune ne couvre la zone du plan.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/offline.py" />
   <source>One truck (choose it as a map theme)</source>
   <translation>Un camion (à choisir comme thème de carte)</translation>
  </message>
  <message>
   <location filename="../../ui/printing/offline.py" />
   <source>Whole plan</source>
   <translation>Plan entier</translation>
  </message>
  <message>
   <location filename="../../ui/printing/offline.py" />
   <source>All trucks</source>
   <translation>Tous les camions</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Water deliveries</source>
   <translation>Livraisons d’eau</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Read "Warnings about the data" before you use this plan.</source>
   <translation>Lisez « Avertissements sur les données » avant d’utiliser ce plan.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Warnings about the data</source>
   <translation>Avertissements sur les données</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Assumptions</source>
   <translation>Hypothèses</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>* A default of the program, not a standard. Check it against local conditions.</source>
   <translation>* Une valeur par défaut du programme, non une norme. Confrontez-la aux conditions locales.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>The layers name no source. Add one under Layer Properties &gt; Metadata &gt; Rights.</source>
   <translation>Les couches ne citent aucune source. Ajoutez-en une sous Propriétés de la couche &gt; Métadonnées &gt; Droits.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Data credits</source>
   <translation>Sources des données</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>People supplied, at any distance</source>
   <translation>Personnes desservies, à toute distance</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Truck</source>
   <translation>Camion</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Trips</source>
   <translation>Rotations</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Start</source>
   <translation>Début</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Finish</source>
   <translation>Fin</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Driver</source>
   <translation>Chauffeur</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Tank list</source>
   <translation>Liste des réservoirs</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Litres are for one day. A bladder holds {litres} litres. People per tap: at most {people}.</source>
   <translation>Les litres sont pour un jour. Un bladder (citerne souple) contient {litres} litres. Personnes par robinet : {people} au plus.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Where the tanks stand</source>
   <translation>Emplacement des réservoirs</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Tank</source>
   <translation>Réservoir</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Place</source>
   <translation>Lieu</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Latitude, longitude</source>
   <translation>Latitude, longitude</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Total</source>
   <translation>Total</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Why it is not served</source>
   <translation>Pourquoi il n’est pas desservi</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Further places, all listed in the spreadsheet: {count}</source>
   <translation>Autres lieux, tous listés dans le tableur : {count}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/pack.py" />
   <source>Writing the schedule and GPS files</source>
   <translation>Écriture du planning et des fichiers GPS</translation>
  </message>
  <message>
   <location filename="../../ui/printing/pack.py" />
   <source>Writing the layers</source>
   <translation>Écriture des couches</translation>
  </message>
  <message>
   <location filename="../../ui/printing/pack.py" />
   <source>Laying out the pages</source>
   <translation>Mise en page</translation>
  </message>
  <message>
   <location filename="../../ui/printing/pack.py" />
   <source>Printing the PDF</source>
   <translation>Impression du PDF</translation>
  </message>
  <message>
   <location filename="../../ui/printing/pack.py" />
   <source>Clipping imagery</source>
   <translation>Découpage de l’imagerie</translation>
  </message>
  <message>
   <location filename="../../ui/printing/pack.py" />
   <source>Writing the offline project</source>
   <translation>Écriture du projet hors ligne</translation>
  </message>
  <message>
   <location filename="../../ui/printing/pack.py" />
   <source>Left out, as Relief Tours never uses the network: {names}. To print an online map, save its area as a file and add that to the project.</source>
   <translation>Écartés, car Relief Tours n’utilise jamais internet : {names}. Pour imprimer une carte en ligne, enregistrez sa zone dans un fichier et ajoutez-le au projet.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/pack.py" />
   <source>{plan} (print layers)</source>
   <translation>{plan} (couches d’impression)</translation>
  </message>
  <message>
   <location filename="../../ui/printing/pages.py" />
   <source>{title}, sheet {sheet} of {sheets}</source>
   <translation>{title}, feuille {sheet} sur {sheets}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/pages.py" />
   <source>Page {page} of {pages}</source>
   <translation>Page {page} sur {pages}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/pages.py" />
   <source>Continued on the next page</source>
   <translation>Suite à la page suivante</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Schedule</source>
   <translation>Planning</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Hazard warnings</source>
   <translation>Alertes de danger</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Notes</source>
   <translation>Notes</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Trip</source>
   <translation>Rotation</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Day</source>
   <translation>Jour</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Set off</source>
   <translation>Départ</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Arrive</source>
   <translation>Arrivée</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Driving (min)</source>
   <translation>Conduite (min)</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Worst hazard</source>
   <translation>Pire aléa</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Warnings</source>
   <translation>Alertes</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Shift (min)</source>
   <translation>Journée (min)</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Warning</source>
   <translation>Alerte</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Where</source>
   <translation>Où</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>If it is blocked</source>
   <translation>Si c’est bloqué</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Reason</source>
   <translation>Motif</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Hazard warnings: the stretches with the highest chance of being blocked</source>
   <translation>Alertes de danger : les passages qui risquent le plus d’être bloqués</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Trips of truck {number}</source>
   <translation>Rotations du camion {number}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Date</source>
   <translation>Date</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Time</source>
   <translation>Heure</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Done</source>
   <translation>Fait</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Load {litres} litres at the depot. Leave at {time}.</source>
   <translation>Chargez {litres} litres au dépôt. Partez à {time}.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Back at the depot</source>
   <translation>Retour au dépôt</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>by {roads}</source>
   <translation>par {roads}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Sign</source>
   <translation>Repère</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_styles.py" />
   <source>Risky stretch</source>
   <translation>Passage à risque</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_styles.py" />
   <source>Route</source>
   <translation>Itinéraire</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_styles.py" />
   <source>Backup route</source>
   <translation>Itinéraire de secours</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_styles.py" />
   <source>Backup {letter}</source>
   <translation>Secours {letter}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_styles.py" />
   <source>Hazard warning</source>
   <translation>Alerte de danger</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_styles.py" />
   <source>Tank, with its number</source>
   <translation>Réservoir, avec son numéro</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_styles.py" />
   <source>Delivered</source>
   <translation>Livré</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_styles.py" />
   <source>To do</source>
   <translation>À faire</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_tables.py" />
   <source>Remark</source>
   <translation>Remarque</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_tables.py" />
   <source>Deliveries to tick</source>
   <translation>Livraisons à cocher</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_tables.py" />
   <source>Site (id)</source>
   <translation>Site (id)</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_tables.py" />
   <source>Name</source>
   <translation>Nom</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_tables.py" />
   <source>This truck's tanks</source>
   <translation>Réservoirs de ce camion</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_tables.py" />
   <source>Chance of failing</source>
   <translation>Probabilité de coupure</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_tables.py" />
   <source>Kind</source>
   <translation>Type</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_tables.py" />
   <source>Driven both ways</source>
   <translation>Parcourue dans les deux sens</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_tables.py" />
   <source>This truck's roads</source>
   <translation>Routes de ce camion</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_tables.py" />
   <source>Road</source>
   <translation>Route</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_tables.py" />
   <source>Other roads</source>
   <translation>Autres routes</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>This plan does not fit its settings. {reasons}</source>
   <translation>Ce plan ne respecte pas ses paramètres. {reasons}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>No hazard data was given. The risk of every road is unknown, not zero.</source>
   <translation>Aucune donnée d’aléa n’a été fournie. Le risque de chaque route est inconnu : il n’est pas nul pour autant.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>People who get no water in this plan: {people} ({names}). See "Not served".</source>
   <translation>Personnes sans eau dans ce plan : {people} ({names}). Voir « Non desservis ».</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>Times are estimates. All trucks begin loading together, and no queue, rest or traffic is counted.</source>
   <translation>Les heures sont estimées. Tous les camions commencent à charger ensemble, et ni attente, ni pause, ni circulation ne sont comptées.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>{time}: {litres} litres</source>
   <translation>{time} : {litres} litres</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>Bridge on {road}</source>
   <translation>Pont sur {road}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>Warning {letter} ({chance}): {road}</source>
   <translation>Alerte {letter} ({chance}) : {road}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>There is no way round. Turn back and call the depot.</source>
   <translation>Il n’y a pas de détour. Faites demi-tour et appelez le dépôt.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>Take the backup route, which meets yours at {position}.</source>
   <translation>Prenez l’itinéraire de secours, qui rejoint le vôtre à {position}.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>Take the backup route from {position}, in this direction only.</source>
   <translation>Prenez l’itinéraire de secours à partir de {position}, dans ce sens seulement.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>It adds {time}, and its worst road has a hazard of {chance}.</source>
   <translation>Il ajoute {time}, et sa pire route a un aléa de {chance}.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>It adds no time, and its worst road has a hazard of {chance}.</source>
   <translation>Il n’ajoute pas de temps, et sa pire route a un aléa de {chance}.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>It goes by {roads}.</source>
   <translation>Il passe par {roads}.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>That is riskier than your own road: ask the depot first.</source>
   <translation>C’est plus risqué que votre route : demandez d’abord au dépôt.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/check_network.py" />
   <source>Finds where trucks would be stopped by faults in the road layer: islands, ends that just miss a road, crossings without a junction, and one-way traps.

The roads are first joined as they are for planning. The faults that cut off most road come first, so mend from the top. Your roads are not changed.</source>
   <translation>Trouve où des défauts de la couche de routes arrêteraient les camions : îlots, extrémités qui manquent de peu une route, croisements sans jonction et pièges à sens unique.

Les routes sont d’abord raccordées comme pour la planification. Les défauts qui isolent le plus de route viennent en premier : corrigez donc en partant du haut. Vos routes ne sont pas modifiées.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/check_network.py" />
   <source>Road network faults</source>
   <translation>Défauts du réseau routier</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/check_network.py" />
   <source>A GeoPackage keeps the style.</source>
   <translation>Un GeoPackage conserve le style.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/check_network.py" />
   <source>Number of faults</source>
   <translation>Nombre de défauts</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/compare_measures.py" />
   <source>Compare risk measures</source>
   <translation>Comparer les mesures du risque</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/compare_measures.py" />
   <source>Plans the area with each of the five risk measures, and again with safer detours where those apply: seven runs, each with the whole search time.

All plans are then judged by the worst hazard that their trucks meet. The report shows each measure's range of hazard and driving, a chart, and the share of each measure's plans that another's equal or beat.</source>
   <translation>Planifie la zone avec chacune des cinq mesures du risque, puis avec des détours plus sûrs là où ils s’appliquent : sept calculs, chacun avec toute la durée de recherche.

Tous les plans sont ensuite jugés selon le pire aléa que rencontrent leurs camions. Le rapport montre la plage d’aléa et de conduite de chaque mesure, un graphique, et la part des plans de chaque mesure que ceux d’une autre égalent ou battent.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/compare_measures.py" />
   <source>Tables</source>
   <translation>Tableaux</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/compare_measures.py" />
   <source>The ranges, the mutual coverage, and each measure's plans.</source>
   <translation>Les plages, la couverture mutuelle et les plans de chaque mesure.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/compare_measures.py" />
   <source>The tables and the chart, on one page.</source>
   <translation>Les tableaux et le graphique, sur une page.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/field_pack.py" />
   <source>Make a field pack</source>
   <translation>Créer un kit terrain</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/field_pack.py" />
   <source>Writes one plan of a result to a folder that needs neither the network nor this plugin: a PDF with a sheet for each truck, GPX and KML files, the schedule as a spreadsheet, and a project for QGIS and QField.</source>
   <translation>Écrit un plan d’un résultat dans un dossier qui ne demande ni internet ni cette extension : un PDF avec une feuille de route par camion, des fichiers GPX et KML, le planning en tableur, et un projet pour QGIS et QField.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/field_pack.py" />
   <source>On a 24-hour clock, such as 07:30.</source>
   <translation>Sur 24 heures, par exemple 07:30.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/field_pack.py" />
   <source>From the top down. Empty takes the project's visible layers, other than points.</source>
   <translation>De haut en bas. Si vide, les couches visibles du projet, sauf celles de points.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/field_pack.py" />
   <source>A new or empty folder, or that of an earlier pack, which is replaced.</source>
   <translation>Un dossier nouveau ou vide, ou celui d’un kit précédent, qui est remplacé.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/field_pack.py" />
   <source>PDF</source>
   <translation>PDF</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/hazard_from_aftershocks.py" />
   <source>The number of aftershocks follows Reasenberg and Jones, and their shaking Allen, Wald and Worden. Damage from the main shock is not included: use its ShakeMap for that.</source>
   <translation>Le nombre de répliques suit Reasenberg et Jones, et leurs secousses Allen, Wald et Worden. Les dégâts du choc principal ne sont pas inclus : utilisez pour cela sa ShakeMap.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/hazard_from_aftershocks.py" />
   <source>Click it on the map, or type longitude,latitude, as in -79.922,0.382.</source>
   <translation>Pointez-le sur la carte, ou saisissez longitude,latitude, comme -79.922,0.382.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/hazard_from_aftershocks.py" />
   <source>The epicentre cannot be read. Give it as -79.922,0.382 [EPSG:4326].</source>
   <translation>Impossible de lire l’épicentre. Donnez-le sous la forme -79.922,0.382 [EPSG:4326].</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/hazard_from_polygons.py" />
   <source>Where polygons overlap, the worst counts. Invalid ones are mended. A polygon whose value is empty or unreadable makes its roads unknown.</source>
   <translation>Là où des polygones se superposent, le pire compte. Les invalides sont réparés. Un polygone de valeur vide ou illisible rend ses routes inconnues.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/hazard_from_polygons.py" />
   <source>Flooded areas, hazard zones or bands of intensity, in any CRS.</source>
   <translation>Zones inondées, zones d’aléa ou plages d’intensité, dans n’importe quel SCR.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/hazard_from_polygons.py" />
   <source>The chance, 0 to 1, that each word or code in the field stands for.</source>
   <translation>La probabilité, de 0 à 1, que représente chaque mot ou code du champ.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/hazard_from_raster.py" />
   <source>Say what the raster's values are: they are taken as water depths otherwise. Beyond its edge the hazard is unknown.</source>
   <translation>Indiquez ce que sont les valeurs du raster ; sinon, elles sont prises pour des hauteurs d’eau. Au-delà de son bord, l’aléa est inconnu.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/hazard_from_raster.py" />
   <source>In any CRS and of any size: only the parts with roads are read.</source>
   <translation>Dans n’importe quel SCR et de toute taille : seules les parties avec des routes sont lues.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/hazard_from_shakemap.py" />
   <source>It reads the column PSA10, or else MMI or PGA, and takes the strongest shaking anywhere along the road. Beyond the grid the hazard is unknown.</source>
   <translation>Lit la colonne PSA10, à défaut MMI ou PGA, et retient la plus forte secousse le long de la route. Hors de la grille, l’aléa est inconnu.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/hazard_from_shakemap.py" />
   <source>The file grid.xml, plain or zipped.</source>
   <translation>Le fichier grid.xml, tel quel ou zippé.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/plan.py" />
   <source>Finds where to put water tanks and which roads trucks should take, weighing the risk that a tour becomes impassable, people's walk to water, and driving time.

Give roads, population and a depot. Fields that you leave empty are guessed, and the log says how the data was read.

The output GeoPackage holds every plan that no other plan beats on all three counts. Open it in the Relief Tours panel to compare them.</source>
   <translation>Trouve où placer les réservoirs d’eau et quelles routes les camions doivent prendre, en pesant le risque qu’une tournée devienne impraticable, la marche jusqu’à l’eau et le temps de conduite.

Indiquez des routes, une population et un dépôt. Les champs laissés vides sont devinés, et le journal dit comment les données ont été lues.

Le GeoPackage produit contient tous les plans qu’aucun autre ne bat sur les trois critères. Ouvrez-le dans le panneau Relief Tours pour les comparer.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/plan.py" />
   <source>Add the suggested plan to the map</source>
   <translation>Ajouter le plan suggéré à la carte</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/plan.py" />
   <source>Plans</source>
   <translation>Plans</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/plan.py" />
   <source>All that is needed to reopen, test and print any of the plans.</source>
   <translation>Tout ce qu’il faut pour rouvrir, tester et imprimer n’importe lequel des plans.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/plan.py" />
   <source>Number of plans</source>
   <translation>Nombre de plans</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/plan.py" />
   <source>Suggested plan</source>
   <translation>Plan suggéré</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/plan.py" />
   <source>Plans found: {count}.</source>
   <translation>Plans trouvés : {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/plan.py" />
   <source>Plan {number} ({marks})</source>
   <translation>Plan {number} ({marks})</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>Plan tested</source>
   <translation>Plan testé</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>Supplied as water rises, keeping routes (%)</source>
   <translation>Approvisionnés quand l’eau monte, même itinéraire (%)</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>Supplied as water rises, with detours (%)</source>
   <translation>Approvisionnés quand l’eau monte, avec détours (%)</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>Supplied if roads fail singly, keeping routes (%)</source>
   <translation>Approvisionnés si les routes cèdent séparément, même itinéraire (%)</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>Supplied if roads fail singly, with detours (%)</source>
   <translation>Approvisionnés si les routes cèdent séparément, avec détours (%)</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>Margin of error of that figure (points)</source>
   <translation>Marge d’erreur de ce chiffre (points)</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>Sections with no way round</source>
   <translation>Tronçons sans détour</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>Sections with a bridge</source>
   <translation>Tronçons avec un pont</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>Stress-test a plan</source>
   <translation>Tester la résistance d’un plan</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>Shows what a plan still delivers when roads fail: together as water rises, which suits floods, and each by itself, which suits aftershocks.

It gives the expected share of people still supplied, if trucks keep their routes and if they may detour, and each tank's chance of being cut off.

The output ranks the sections by the people who depend on them, marks bridges and those with no way round, and holds backup routes for the riskiest stretches.</source>
   <translation>Montre ce qu’un plan livre encore quand des routes sont coupées : ensemble quand l’eau monte, ce qui convient aux inondations, et chacune séparément, ce qui convient aux répliques.

Donne la part attendue de personnes encore approvisionnées, si les camions gardent leur itinéraire et s’ils peuvent faire un détour, et la probabilité que chaque réservoir soit isolé.

Le résultat classe les tronçons selon les personnes qui en dépendent, signale les ponts et les tronçons sans détour, et contient des itinéraires de secours pour les passages les plus risqués.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>Colour the tanks for</source>
   <translation>Colorer les réservoirs pour</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>The figures for both are always worked out and stored.</source>
   <translation>Les chiffres des deux sont toujours calculés et enregistrés.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>Samples</source>
   <translation>Tirages</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>For independent failures. Four times as many halve the margin of error.</source>
   <translation>Pour les coupures indépendantes. Quatre fois plus de tirages divisent la marge d’erreur par deux.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>One seed gives one answer, and tests every plan against the same failures.</source>
   <translation>Une graine donne toujours la même réponse, et soumet tous les plans aux mêmes coupures.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>Add the layers to the map</source>
   <translation>Ajouter les couches à la carte</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>Stress test</source>
   <translation>Test de résistance</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>Critical sections, backup routes, tanks and expected supply.</source>
   <translation>Tronçons critiques, itinéraires de secours, réservoirs et approvisionnement attendu.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/destinations.py" />
   <source>As a group of styled layers.</source>
   <translation>Sous forme de groupe de couches stylées.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/destinations.py" />
   <source>The layer cannot be written there ({cause}). Choose a GeoPackage.</source>
   <translation>Impossible d’écrire la couche à cet endroit ({cause}). Choisissez un GeoPackage.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/hazard_base.py" />
   <source>The output is a styled copy of the roads with a field "hazard", from 0 to 1, and empty where it is unknown. What was assumed is in the log and in the layer's metadata, from where plans quote it. A default marked * is an assumption.</source>
   <translation>Le résultat est une copie stylée des routes avec un champ « hazard », de 0 à 1, vide là où l’aléa est inconnu. Les hypothèses figurent dans le journal et dans les métadonnées de la couche, d’où les plans les citent. Une valeur par défaut marquée * est une hypothèse.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/hazard_base.py" />
   <source>Roads with hazard</source>
   <translation>Routes avec aléa</translation>
  </message>
  <message>
   <location filename="../../ui/processing/hazard_base.py" />
   <source>A GeoPackage keeps the style and the assumptions in one file.</source>
   <translation>Un GeoPackage conserve le style et les hypothèses dans un seul fichier.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/hazard_base.py" />
   <source>Roads of unknown hazard</source>
   <translation>Routes d’aléa inconnu</translation>
  </message>
  <message>
   <location filename="../../ui/processing/hazard_base.py" />
   <source>Writing the roads</source>
   <translation>Écriture des routes</translation>
  </message>
  <message>
   <location filename="../../ui/processing/input_parameters.py" />
   <source>Feature ids of the candidate sites or, without those, of the population: 3, 17, 42.</source>
   <translation>Identifiants d’entités des sites candidats ou, à défaut, de la population : 3, 17, 42.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/input_parameters.py" />
   <source>Required sites</source>
   <translation>Sites imposés</translation>
  </message>
  <message>
   <location filename="../../ui/processing/input_parameters.py" />
   <source>Ruled-out sites</source>
   <translation>Sites exclus</translation>
  </message>
  <message>
   <location filename="../../ui/processing/input_parameters.py" />
   <source>Closed places</source>
   <translation>Points fermés</translation>
  </message>
  <message>
   <location filename="../../ui/processing/input_parameters.py" />
   <source>Each shuts the nearest road. Longitude,latitude: 34.85,-19.83; 34.87,-19.84</source>
   <translation>Chacun ferme la route la plus proche. Longitude,latitude : 34.85,-19.83; 34.87,-19.84</translation>
  </message>
  <message>
   <location filename="../../ui/processing/input_parameters.py" />
   <source>Or the depot's place</source>
   <translation>Ou l’emplacement du dépôt</translation>
  </message>
  <message>
   <location filename="../../ui/processing/input_parameters.py" />
   <source>A point on the map, in place of the depot's layer.</source>
   <translation>Un point sur la carte, à la place de la couche du dépôt.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/input_parameters.py" />
   <source>Guess the fields left empty</source>
   <translation>Deviner les champs laissés vides</translation>
  </message>
  <message>
   <location filename="../../ui/processing/input_parameters.py" />
   <source>The log says what was guessed. Off: an empty field means none.</source>
   <translation>Le journal dit ce qui a été deviné. Décoché : un champ vide signifie aucun.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/input_parameters.py" />
   <source>The depot's place is not a longitude and latitude. Give its CRS too, as in "695000,7806000 [EPSG:32736]".</source>
   <translation>L’emplacement du dépôt n’est pas une longitude et une latitude. Donnez aussi son SCR, comme dans « 695000,7806000 [EPSG:32736] ».</translation>
  </message>
  <message>
   <location filename="../../ui/processing/input_parameters.py" />
   <source>Fields guessed in layer "{layer}": {fields}.</source>
   <translation>Champs devinés dans la couche « {layer} » : {fields}.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/saved_plan.py" />
   <source>A result GeoPackage. The layers that it was planned from are not needed.</source>
   <translation>Un GeoPackage de résultat. Les couches ayant servi à planifier ne sont pas nécessaires.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/saved_plan.py" />
   <source>Plan number</source>
   <translation>Numéro du plan</translation>
  </message>
  <message>
   <location filename="../../ui/processing/saved_plan.py" />
   <source>Left empty, the suggested plan. 0 is the tanks in use, if they were scored.</source>
   <translation>Si vide, le plan suggéré. 0 désigne les réservoirs en service, s’ils ont été évalués.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/saved_plan.py" />
   <source>Reading the plans</source>
   <translation>Lecture des plans</translation>
  </message>
  <message>
   <location filename="../../ui/processing/source_layers.py" />
   <source>"{source}" cannot be opened as a layer for "{role}". Check its name or path.</source>
   <translation>Impossible d’ouvrir « {source} » comme couche pour « {role} ». Vérifiez son nom ou son chemin.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/typed_lists.py" />
   <source>"{setting}" has "{value}". Give feature ids, such as 3, 17, 42.</source>
   <translation>« {setting} » contient « {value} ». Donnez des identifiants d’entités, par exemple 3, 17, 42.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/typed_lists.py" />
   <source>"{setting}" has "{value}". Give longitudes and latitudes in degrees, such as 34.85,-19.83; 34.87,-19.84.</source>
   <translation>« {setting} » contient « {value} ». Donnez des longitudes et des latitudes en degrés, par exemple 34.85,-19.83; 34.87,-19.84.</translation>
  </message>
  <message>
   <location filename="../../ui/results/closed_roads.py" />
   <source>Signed on the map</source>
   <translation>Signalée sur la carte</translation>
  </message>
  <message>
   <location filename="../../ui/results/closed_roads.py" />
   <source>Closed roads</source>
   <translation>Routes fermées</translation>
  </message>
  <message>
   <location filename="../../ui/results/comparison.py" />
   <source>{plan} only</source>
   <translation>{plan} seulement</translation>
  </message>
  <message>
   <location filename="../../ui/results/comparison.py" />
   <source>Both plans</source>
   <translation>Les deux plans</translation>
  </message>
  <message>
   <location filename="../../ui/results/comparison.py" />
   <source>Roads driven</source>
   <translation>Routes parcourues</translation>
  </message>
  <message>
   <location filename="../../ui/results/faults.py" />
   <source>Rank</source>
   <translation>Rang</translation>
  </message>
  <message>
   <location filename="../../ui/results/faults.py" />
   <source>Road cut off (m)</source>
   <translation>Route isolée (m)</translation>
  </message>
  <message>
   <location filename="../../ui/results/faults.py" />
   <source>What is wrong</source>
   <translation>Ce qui ne va pas</translation>
  </message>
  <message>
   <location filename="../../ui/results/geopackage.py" />
   <source>{cause} Nothing is lost: the plans are saved in "{file}" instead.</source>
   <translation>{cause} Rien n’est perdu : les plans sont enregistrés dans « {file} ».</translation>
  </message>
  <message>
   <location filename="../../ui/results/geopackage.py" />
   <source>There is no file "{file}". Choose a GeoPackage that a run of plans wrote.</source>
   <translation>Le fichier « {file} » n’existe pas. Choisissez un GeoPackage écrit par une planification.</translation>
  </message>
  <message>
   <location filename="../../ui/results/geopackage.py" />
   <source>"{file}" holds only the map layers of one plan. Open the result that it came from, whose name is the start of this one, up to " - ".</source>
   <translation>« {file} » ne contient que les couches d’un seul plan. Ouvrez le résultat dont il provient : son nom est le début de celui-ci, jusqu’à «  -  ».</translation>
  </message>
  <message>
   <location filename="../../ui/results/geopackage.py" />
   <source>"{file}" was written by a newer Relief Tours. Update the plugin to open it.</source>
   <translation>« {file} » a été écrit par un Relief Tours plus récent. Mettez à jour l’extension pour l’ouvrir.</translation>
  </message>
  <message>
   <location filename="../../ui/results/geopackage.py" />
   <source>"{file}" is not a Relief Tours result. Choose the GeoPackage that a run of plans wrote, not its inputs or layers exported from it.</source>
   <translation>« {file} » n’est pas un résultat de Relief Tours. Choisissez le GeoPackage écrit par une planification, non ses entrées ni des couches exportées.</translation>
  </message>
  <message>
   <location filename="../../ui/results/geopackage.py" />
   <source>"{file}" cannot be opened: it is in use, or you may not read it. Close other programs that use it, or open a copy.</source>
   <translation>Impossible d’ouvrir « {file} » : il est en cours d’utilisation, ou vous n’avez pas le droit de le lire. Fermez les autres programmes qui l’utilisent, ou ouvrez une copie.</translation>
  </message>
  <message>
   <location filename="../../ui/results/geopackage.py" />
   <source>"{file}" is damaged, perhaps by an unfinished copy. Copy it again, or plan again.</source>
   <translation>« {file} » est endommagé, peut-être par une copie inachevée. Copiez-le à nouveau, ou replanifiez.</translation>
  </message>
  <message>
   <location filename="../../ui/results/geopackage.py" />
   <source>Suggested plan {number}: {layer}</source>
   <translation>Plan suggéré {number} : {layer}</translation>
  </message>
  <message>
   <location filename="../../ui/results/layer_files.py" />
   <source>"{file}" has the name of one of the inputs, and they would share their style and other files. Choose another name.</source>
   <translation>« {file} » porte le nom d’une des entrées, et ils partageraient leur style et d’autres fichiers. Choisissez un autre nom.</translation>
  </message>
  <message>
   <location filename="../../ui/results/layer_files.py" />
   <source>QGIS writes no layers to files such as "{file}". End the name with .gpkg.</source>
   <translation>QGIS n’écrit pas de couches dans des fichiers comme « {file} ». Terminez le nom par .gpkg.</translation>
  </message>
  <message>
   <location filename="../../ui/results/output.py" />
   <source>"{file}" holds one of the inputs, and would be lost. Choose another name.</source>
   <translation>« {file} » contient une des entrées, qui serait perdue. Choisissez un autre nom.</translation>
  </message>
  <message>
   <location filename="../../ui/results/output.py" />
   <source>"{file}" is a folder. Give a file name.</source>
   <translation>« {file} » est un dossier. Donnez un nom de fichier.</translation>
  </message>
  <message>
   <location filename="../../ui/results/output.py" />
   <source>"{file}" is a file. Choose a folder.</source>
   <translation>« {file} » est un fichier. Choisissez un dossier.</translation>
  </message>
  <message>
   <location filename="../../ui/results/output.py" />
   <source>"{folder}" is a whole drive. Choose a new folder on it.</source>
   <translation>« {folder} » est un lecteur entier. Choisissez-y un nouveau dossier.</translation>
  </message>
  <message>
   <location filename="../../ui/results/output.py" />
   <source>"{file}" exists and is not an earlier output of this tool, so it is left as it is. Choose another name, or delete that file first.</source>
   <translation>« {file} » existe et n’est pas un ancien résultat de cet outil : il est donc laissé tel quel. Choisissez un autre nom, ou supprimez d’abord ce fichier.</translation>
  </message>
  <message>
   <location filename="../../ui/results/output.py" />
   <source>"{file}" holds data that was added to it ({names}), which would be lost. Choose another name.</source>
   <translation>« {file} » contient des données qui y ont été ajoutées ({names}), et qui seraient perdues. Choisissez un autre nom.</translation>
  </message>
  <message>
   <location filename="../../ui/results/output.py" />
   <source>The folder "{folder}" holds files that Relief Tours did not write, such as "{file}". Choose a new or empty folder.</source>
   <translation>Le dossier « {folder} » contient des fichiers que Relief Tours n’a pas écrits, comme « {file} ». Choisissez un dossier nouveau ou vide.</translation>
  </message>
  <message>
   <location filename="../../ui/results/output.py" />
   <source>The folder "{folder}" does not exist. Create it, or choose another.</source>
   <translation>Le dossier « {folder} » n’existe pas. Créez-le, ou choisissez-en un autre.</translation>
  </message>
  <message>
   <location filename="../../ui/results/output.py" />
   <source>"{file}" is read-only. Choose another name, or allow writing to it.</source>
   <translation>« {file} » est en lecture seule. Choisissez un autre nom, ou autorisez l’écriture.</translation>
  </message>
  <message>
   <location filename="../../ui/results/output.py" />
   <source>"{file}" cannot be written: its folder is read-only, or another program is using it. Close that program, or choose another folder.</source>
   <translation>Impossible d’écrire « {file} » : son dossier est en lecture seule, ou un autre programme l’utilise. Fermez ce programme, ou choisissez un autre dossier.</translation>
  </message>
  <message>
   <location filename="../../ui/results/output.py" />
   <source>"{file}" cannot be written ({cause}). Check that the drive is connected and has room, or choose another folder or name.</source>
   <translation>Impossible d’écrire « {file} » ({cause}). Vérifiez que le lecteur est branché et a de la place, ou choisissez un autre dossier ou un autre nom.</translation>
  </message>
  <message>
   <location filename="../../ui/results/output.py" />
   <source>There is no room for "{file}": the disk is full. Free space, or choose another.</source>
   <translation>Pas de place pour « {file} » : le disque est plein. Libérez de l’espace, ou choisissez-en un autre.</translation>
  </message>
  <message>
   <location filename="../../ui/results/output.py" />
   <source>"{file}" is open in this project or in another program. Remove its layers or close that program, or choose another name, such as "{free}".</source>
   <translation>« {file} » est ouvert dans ce projet ou dans un autre programme. Retirez ses couches ou fermez ce programme, ou choisissez un autre nom, comme « {free} ».</translation>
  </message>
  <message>
   <location filename="../../ui/results/place_tables.py" />
   <source>Water a day (litres)</source>
   <translation>Eau par jour (litres)</translation>
  </message>
  <message>
   <location filename="../../ui/results/place_tables.py" />
   <source>Filled by trucks</source>
   <translation>Rempli par les camions</translation>
  </message>
  <message>
   <location filename="../../ui/results/place_tables.py" />
   <source>Village (id)</source>
   <translation>Village (id)</translation>
  </message>
  <message>
   <location filename="../../ui/results/place_tables.py" />
   <source>Walk to water (min)</source>
   <translation>Marche jusqu’à l’eau (min)</translation>
  </message>
  <message>
   <location filename="../../ui/results/place_tables.py" />
   <source>Fetches water at</source>
   <translation>Prend l’eau à</translation>
  </message>
  <message>
   <location filename="../../ui/results/place_tables.py" />
   <source>Villages by walk to water</source>
   <translation>Villages selon la marche jusqu’à l’eau</translation>
  </message>
  <message>
   <location filename="../../ui/results/place_tables.py" />
   <source>Walk (1 is shortest, 4 beyond the limit, 0 no people)</source>
   <translation>Marche (1 la plus courte, 4 hors limite, 0 aucun habitant)</translation>
  </message>
  <message>
   <location filename="../../ui/results/place_tables.py" />
   <source>Why it is left out</source>
   <translation>Pourquoi il est écarté</translation>
  </message>
  <message>
   <location filename="../../ui/results/place_tables.py" />
   <source>Sites left out</source>
   <translation>Sites écartés</translation>
  </message>
  <message>
   <location filename="../../ui/results/plan_map.py" />
   <source>{plan} (falls short)</source>
   <translation>{plan} (non conforme)</translation>
  </message>
  <message>
   <location filename="../../ui/results/point_styles.py" />
   <source>Up to {time}</source>
   <translation>Jusqu’à {time}</translation>
  </message>
  <message>
   <location filename="../../ui/results/point_styles.py" />
   <source>Beyond the limit of {time}</source>
   <translation>Au-delà de la limite de {time}</translation>
  </message>
  <message>
   <location filename="../../ui/results/point_styles.py" />
   <source>People not served</source>
   <translation>Personnes non desservies</translation>
  </message>
  <message>
   <location filename="../../ui/results/point_styles.py" />
   <source>No people recorded</source>
   <translation>Aucun habitant recensé</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Risk (unknown: no hazard was given)</source>
   <translation>Risque (inconnu : aucun aléa fourni)</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Risk (0 to 1)</source>
   <translation>Risque (0 à 1)</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Walking burden (less is better)</source>
   <translation>Effort de marche (moins, c’est mieux)</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Stands out as</source>
   <translation>Se distingue comme</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Worst hazard met (0 to 1)</source>
   <translation>Pire aléa rencontré (0 à 1)</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Falls short</source>
   <translation>Non conforme</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>All plans</source>
   <translation>Tous les plans</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Tanks of all plans</source>
   <translation>Réservoirs de tous les plans</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Leg</source>
   <translation>Étape</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Times driven</source>
   <translation>Nombre de passages</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>To site (id; -1 is the depot)</source>
   <translation>Vers le site (id ; -1 est le dépôt)</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>To</source>
   <translation>Vers</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Unloaded each time (litres)</source>
   <translation>Déchargé à chaque fois (litres)</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Path</source>
   <translation>Trajet</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Legs of all plans</source>
   <translation>Étapes de tous les plans</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Worst hazard (0 to 1)</source>
   <translation>Pire aléa (0 à 1)</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Hazard (unknown)</source>
   <translation>Aléa (inconnu)</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Paths of all plans</source>
   <translation>Trajets de tous les plans</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Topic</source>
   <translation>Sujet</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Note</source>
   <translation>Note</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Parameter</source>
   <translation>Paramètre</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Value</source>
   <translation>Valeur</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Setting</source>
   <translation>Réglage</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>In words</source>
   <translation>En clair</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Settings</source>
   <translation>Paramètres</translation>
  </message>
  <message>
   <location filename="../../ui/results/route_styles.py" />
   <source>Trucks {numbers}</source>
   <translation>Camions {numbers}</translation>
  </message>
  <message>
   <location filename="../../ui/results/route_styles.py" />
   <source>{count} trucks</source>
   <translation>{count} camions</translation>
  </message>
  <message>
   <location filename="../../ui/results/route_tables.py" />
   <source>Trucks on this road</source>
   <translation>Camions sur cette route</translation>
  </message>
  <message>
   <location filename="../../ui/results/route_tables.py" />
   <source>Number of trucks on this road</source>
   <translation>Nombre de camions sur cette route</translation>
  </message>
  <message>
   <location filename="../../ui/results/route_tables.py" />
   <source>Lane on the map</source>
   <translation>Voie sur la carte</translation>
  </message>
  <message>
   <location filename="../../ui/results/route_tables.py" />
   <source>Tours by truck</source>
   <translation>Tournées par camion</translation>
  </message>
  <message>
   <location filename="../../ui/results/route_tables.py" />
   <source>Roads of {count} trucks or more</source>
   <translation>Routes de {count} camions ou plus</translation>
  </message>
  <message>
   <location filename="../../ui/results/route_tables.py" />
   <source>Labelled on the map</source>
   <translation>Étiquetée sur la carte</translation>
  </message>
  <message>
   <location filename="../../ui/results/route_tables.py" />
   <source>Risky roads driven ({hazard} or more)</source>
   <translation>Routes à risque parcourues ({hazard} ou plus)</translation>
  </message>
  <message>
   <location filename="../../ui/results/route_tables.py" />
   <source>Worst road driven ({hazard})</source>
   <translation>Pire route parcourue ({hazard})</translation>
  </message>
  <message>
   <location filename="../../ui/results/store.py" />
   <source>QGIS cannot open "{table}" in "{file}". Write it again under another name.</source>
   <translation>QGIS ne peut pas ouvrir « {table} » dans « {file} ». Écrivez-le à nouveau sous un autre nom.</translation>
  </message>
  <message>
   <location filename="../../ui/results/store.py" />
   <source>a table could not be made</source>
   <translation>une table n’a pas pu être créée</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>Coquimbo flood scenario</source>
   <translation>Scénario d’inondation à Coquimbo</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>The real streets and population of Coquimbo and La Serena, Chile. The flood and the depot are invented.</source>
   <translation>Les rues et la population réelles de Coquimbo et La Serena, au Chili. L’inondation et le dépôt sont fictifs.</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>Depot (scenario)</source>
   <translation>Dépôt (scénario)</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>Roads by hazard (scenario)</source>
   <translation>Routes selon l’aléa (scénario)</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>Shore and rivers (sketch)</source>
   <translation>Côte et rivières (croquis)</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>Manabí aftershocks, 2016</source>
   <translation>Répliques de Manabí, 2016</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>The towns of Manabí, Ecuador, after the earthquake of 16 April 2016. The roads are schematic, the depot is invented, and this is not the data of the method's paper.</source>
   <translation>Les villes de Manabí, en Équateur, après le séisme du 16 avril 2016. Les routes sont schématiques, le dépôt est fictif, et ce ne sont pas les données de l’article de la méthode.</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>Epicentre, magnitude 7.8</source>
   <translation>Épicentre, magnitude 7.8</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>Towns</source>
   <translation>Villes</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>Highways by hazard (schematic)</source>
   <translation>Grands axes selon l’aléa (schéma)</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>The copy of the sample in "{path}" is damaged. Delete that file.</source>
   <translation>La copie de l’exemple dans « {path} » est endommagée. Supprimez ce fichier.</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>The sample cannot be copied to your QGIS profile: {reason}</source>
   <translation>Impossible de copier l’exemple dans votre profil QGIS : {reason}</translation>
  </message>
  <message>
   <location filename="../../ui/stress/curve.py" />
   <source>Supply as water rises</source>
   <translation>Approvisionnement quand l’eau monte</translation>
  </message>
  <message>
   <location filename="../../ui/stress/curve.py" />
   <source>{plan}, with detours</source>
   <translation>{plan}, avec détours</translation>
  </message>
  <message>
   <location filename="../../ui/stress/curve.py" />
   <source>{plan}, keeping routes</source>
   <translation>{plan}, même itinéraire</translation>
  </message>
  <message>
   <location filename="../../ui/stress/curve.py" />
   <source>Water rises →  Roads fail from a hazard of (%)</source>
   <translation>L’eau monte →  Routes coupées dès un aléa de (%)</translation>
  </message>
  <message>
   <location filename="../../ui/stress/curve.py" />
   <source>People still supplied (%)</source>
   <translation>Encore approvisionnés (%)</translation>
  </message>
  <message>
   <location filename="../../ui/stress/details.py" />
   <source>Sections to list</source>
   <translation>Tronçons à lister</translation>
  </message>
  <message>
   <location filename="../../ui/stress/details.py" />
   <source>The riskiest stretches. → marks a backup for one direction only. Extra driving is for the busiest trip; each truck's sheet gives its own.</source>
   <translation>Les passages les plus risqués. → signale un secours valable dans un seul sens. La conduite en plus vaut pour la rotation la plus fréquente ; la feuille de chaque camion donne la sienne.</translation>
  </message>
  <message>
   <location filename="../../ui/stress/details.py" />
   <source>Rising water</source>
   <translation>Crue</translation>
  </message>
  <message>
   <location filename="../../ui/stress/details.py" />
   <source>Meaning</source>
   <translation>Lexique</translation>
  </message>
  <message>
   <location filename="../../ui/stress/details.py" />
   <source>The hazard in this result</source>
   <translation>L’aléa dans ce résultat</translation>
  </message>
  <message>
   <location filename="../../ui/stress/dialog.py" />
   <source>Test again</source>
   <translation>Retester</translation>
  </message>
  <message>
   <location filename="../../ui/stress/dialog.py" />
   <source>Zoom to row</source>
   <translation>Zoomer sur la ligne</translation>
  </message>
  <message>
   <location filename="../../ui/stress/dialog.py" />
   <source>Add layers to map</source>
   <translation>Ajouter à la carte</translation>
  </message>
  <message>
   <location filename="../../ui/stress/dialog.py" />
   <source>Lists and layers for</source>
   <translation>Listes et couches de</translation>
  </message>
  <message>
   <location filename="../../ui/stress/dialog.py" />
   <source>The layers are on the map, and saved in "{file}".</source>
   <translation>Les couches sont sur la carte, et enregistrées dans « {file} ».</translation>
  </message>
  <message>
   <location filename="../../ui/stress/layers.py" />
   <source>Stress test – {plan}</source>
   <translation>Test de résistance – {plan}</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>Inspect first: bridges, and no way round</source>
   <translation>À inspecter d’abord : ponts, et tronçons sans détour</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>No way round</source>
   <translation>Sans détour</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>Bridges</source>
   <translation>Ponts</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>Every section driven</source>
   <translation>Tous les tronçons parcourus</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>Chance cut off,
keeping routes</source>
   <translation>Prob. d’isolement,
même itinéraire</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>Chance cut off,
with detours</source>
   <translation>Prob. d’isolement,
avec détours</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>People who
depend on it</source>
   <translation>Personnes qui
en dépendent</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>No way round:
people cut off</source>
   <translation>Sans détour :
personnes isolées</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>bridge</source>
   <translation>pont</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>No.</source>
   <translation>N°</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>Risky road</source>
   <translation>Route à risque</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>Extra
driving</source>
   <translation>Conduite
en plus</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>Backup's
worst hazard</source>
   <translation>Pire aléa
du secours</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>{hazard}, no safer</source>
   <translation>{hazard}, pas plus sûr</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>{count} in all</source>
   <translation>{count} en tout</translation>
  </message>
  <message>
   <location filename="../../ui/stress/styles.py" />
   <source>Under 5% of people depend on it</source>
   <translation>Moins de 5% des personnes en dépendent</translation>
  </message>
  <message>
   <location filename="../../ui/stress/styles.py" />
   <source>5 to 25% depend on it</source>
   <translation>5 à 25% en dépendent</translation>
  </message>
  <message>
   <location filename="../../ui/stress/styles.py" />
   <source>25% or more depend on it</source>
   <translation>25% ou plus en dépendent</translation>
  </message>
  <message>
   <location filename="../../ui/stress/styles.py" />
   <source>Bridge with no way round</source>
   <translation>Pont sans détour</translation>
  </message>
  <message>
   <location filename="../../ui/stress/styles.py" />
   <source>Has a backup route</source>
   <translation>A un itinéraire de secours</translation>
  </message>
  <message>
   <location filename="../../ui/stress/styles.py" />
   <source>Cut off under 10% of the time</source>
   <translation>Isolé moins de 10% du temps</translation>
  </message>
  <message>
   <location filename="../../ui/stress/styles.py" />
   <source>10 to 50%</source>
   <translation>10 à 50%</translation>
  </message>
  <message>
   <location filename="../../ui/stress/styles.py" />
   <source>50% or more</source>
   <translation>50% ou plus</translation>
  </message>
  <message>
   <location filename="../../ui/stress/summary.py" />
   <source>People still supplied, however far they walk</source>
   <translation>Encore approvisionnés, à toute distance</translation>
  </message>
  <message>
   <location filename="../../ui/stress/summary.py" />
   <source>{figure}, if no road fails</source>
   <translation>{figure}, sans aucune coupure</translation>
  </message>
  <message>
   <location filename="../../ui/stress/summary.py" />
   <source>Use this for the list of tanks and for the map.</source>
   <translation>Utiliser ceci pour la liste des réservoirs et pour la carte.</translation>
  </message>
  <message>
   <location filename="../../ui/stress/summary.py" />
   <source>If trucks keep their routes</source>
   <translation>Si les camions gardent leur itinéraire</translation>
  </message>
  <message>
   <location filename="../../ui/stress/summary.py" />
   <source>If trucks may detour</source>
   <translation>Si les camions peuvent faire un détour</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>People who depend on it</source>
   <translation>Personnes qui en dépendent</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>People who depend on it (%)</source>
   <translation>Personnes qui en dépendent (%)</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>People cut off without it</source>
   <translation>Personnes isolées sans lui</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Tanks cut off without it</source>
   <translation>Réservoirs isolés sans lui</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Section</source>
   <translation>Tronçon</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Backup</source>
   <translation>Secours</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Its hazard (0 to 1)</source>
   <translation>Son aléa (0 à 1)</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Extra driving (min)</source>
   <translation>Conduite en plus (min)</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Backup's worst hazard (0 to 1)</source>
   <translation>Pire aléa du secours (0 à 1)</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>For both directions</source>
   <translation>Pour les deux sens</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Label</source>
   <translation>Étiquette</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Riskiest stretches</source>
   <translation>Passages les plus risqués</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Site</source>
   <translation>Site</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Cut off, keeping routes (%). {model}</source>
   <translation>Isolé, même itinéraire (%). {model}</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Cut off despite detours (%). {model}</source>
   <translation>Isolé malgré les détours (%). {model}</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Margin of error with detours (points). {model}</source>
   <translation>Marge d’erreur avec détours (points). {model}</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Tanks cut off despite detours ({model})</source>
   <translation>Réservoirs isolés malgré les détours ({model})</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>How roads fail</source>
   <translation>Mode de coupure des routes</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>At least (%)</source>
   <translation>Au moins (%)</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>At most (%)</source>
   <translation>Au plus (%)</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Expected supply</source>
   <translation>Approvisionnement attendu</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Roads fail from a hazard of (0 to 1)</source>
   <translation>Routes coupées dès un aléa de (0 à 1)</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Supplied if trucks keep their routes (%)</source>
   <translation>Approvisionnés si les camions gardent leur itinéraire (%)</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Supplied if trucks may detour (%)</source>
   <translation>Approvisionnés si les camions peuvent faire un détour (%)</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Text</source>
   <translation>Texte</translation>
  </message>
  <message>
   <location filename="../../ui/study/chart.py" />
   <source>Worst hazard met (%)</source>
   <translation>Pire aléa rencontré (%)</translation>
  </message>
  <message>
   <location filename="../../ui/study/chart.py" />
   <source>Driving (h)</source>
   <translation>Conduite (h)</translation>
  </message>
  <message>
   <location filename="../../ui/study/chart.py" />
   <source>short walks</source>
   <translation>marches courtes</translation>
  </message>
  <message>
   <location filename="../../ui/study/chart.py" />
   <source>long walks</source>
   <translation>marches longues</translation>
  </message>
  <message>
   <location filename="../../ui/study/chart.py" />
   <source>Each dot is a plan. Lower left is better. Grey dots are the other measures' plans.</source>
   <translation>Chaque point est un plan. En bas à gauche, c’est mieux. En gris, les plans des autres mesures.</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>No measure gave a plan that fits the settings. Plan once, to see what to change.</source>
   <translation>Aucune mesure n’a donné de plan conforme aux paramètres. Planifiez une fois, pour voir quoi changer.</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>To avoid the worst roads here, "{measure}" does as well as any: its plans equal or beat {share} of the other measures' plans.</source>
   <translation>Pour éviter ici les pires routes, « {measure} » fait aussi bien que toute autre : ses plans égalent ou battent {share} des plans des autres mesures.</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>The risk measures compared</source>
   <translation>Comparaison des mesures du risque</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>The area was planned once with each measure, and again with safer detours where a measure allows them. Every plan is judged here by the worst hazard that its trucks meet, by walking and by driving, as in Nolz, Semet and Doerner (2011).</source>
   <translation>La zone a été planifiée une fois avec chaque mesure, puis avec des détours plus sûrs quand la mesure le permet. Chaque plan est jugé ici selon le pire aléa que rencontrent ses camions, la marche et la conduite, comme dans Nolz, Semet et Doerner (2011).</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>Range of each measure</source>
   <translation>Plage de chaque mesure</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>Worst hazard met</source>
   <translation>Pire aléa rencontré</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>Measure against measure</source>
   <translation>Mesure contre mesure</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>The share of the column's plans that the row's plans equal or beat. The paper calls this mutual coverage (PM).</source>
   <translation>La part des plans de la colonne que les plans de la ligne égalent ou battent. L’article l’appelle couverture mutuelle (PM).</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>Proved complete</source>
   <translation>Prouvé complet</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>No plan fits the settings</source>
   <translation>Aucun plan ne respecte les paramètres</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>With detours</source>
   <translation>Avec détours</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>Worst hazard met, least</source>
   <translation>Pire aléa rencontré, minimum</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>Worst hazard met, most</source>
   <translation>Pire aléa rencontré, maximum</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>Driving, least (h)</source>
   <translation>Conduite, minimum (h)</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>Driving, most (h)</source>
   <translation>Conduite, maximum (h)</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>Risk in its own measure, least</source>
   <translation>Risque dans sa propre mesure, minimum</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>Risk in its own measure, most</source>
   <translation>Risque dans sa propre mesure, maximum</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>Fits the settings</source>
   <translation>Respecte les paramètres</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>Other risk measure</source>
   <translation>Autre mesure du risque</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>Other with detours</source>
   <translation>L’autre, avec détours</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>Share of the other's plans equalled or beaten</source>
   <translation>Part des plans de l’autre égalés ou battus</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>Mutual coverage</source>
   <translation>Couverture mutuelle</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>Plans of each measure</source>
   <translation>Plans de chaque mesure</translation>
  </message>
  <message>
   <location filename="../../ui/tasks.py" />
   <source>The computer ran out of memory. Close other programs, or clip the layers.</source>
   <translation>L’ordinateur a manqué de mémoire. Fermez d’autres programmes, ou découpez les couches.</translation>
  </message>
  <message>
   <location filename="../../ui/tasks.py" />
   <source>Relief Tours met a fault of its own ({fault}). Your layers are unchanged. Please report it with the details under View &gt; Panels &gt; Log Messages.</source>
   <translation>Relief Tours a rencontré une erreur interne ({fault}). Vos couches sont intactes. Merci de la signaler avec les détails de Vue &gt; Panneaux &gt; Journal des messages.</translation>
  </message>
  <message>
   <location filename="../../ui/translation.py" />
   <source>Translated from English by a language model, and not reviewed by a native speaker.</source>
   <translation>Relief Tours a été traduit de l’anglais par un modèle de langage, sans relecture par un locuteur natif.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/click.py" />
   <source>The map has no CRS. Set one under Project &gt; Properties &gt; CRS.</source>
   <translation>La carte n’a pas de SCR. Définissez-en un sous Projet &gt; Propriétés &gt; SCR.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/click.py" />
   <source>That place is off the Earth. Click nearer to your roads.</source>
   <translation>Ce point est hors de la Terre. Cliquez plus près de vos routes.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/files.py" />
   <source>A new file for each run</source>
   <translation>Un nouveau fichier à chaque fois</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/layouts.py" />
   <source>{title} (changed)</source>
   <translation>{title} (modifié)</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/report_view.py" />
   <source>Sites</source>
   <translation>Sites</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/report_view.py" />
   <source>After a run, this says what was read, assumed and left out.</source>
   <translation>Après un calcul, ce rapport dit ce qui a été lu, supposé et écarté.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/report_view.py" />
   <source>Check these</source>
   <translation>À vérifier</translation>
  </message>
 </context>
</TS>
