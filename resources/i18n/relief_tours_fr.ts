<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="fr">
 <context>
  <name>ReliefTours</name>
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
   <source>Assumed: a road that touches a polygon of "{layer}" has a hazard of {h:g}.</source>
   <translation>Hypothèse : une route qui touche un polygone de « {layer} » a un aléa de {h:g}.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/zones.py" />
   <source>In layer "{layer}", polygons whose "{field}" is {values} are taken as unaffected ground ({count}). If that is wrong, choose the field under "Value field".</source>
   <translation>Dans la couche « {layer} », les polygones dont « {field} » vaut {values} sont pris comme terrain non touché ({count}). Si c’est faux, choisissez le champ sous « Champ des valeurs ».</translation>
  </message>
  <message>
   <location filename="../../core/hazard/zones.py" />
   <source>In layer "{layer}", field "{field}" has {values}, but all polygons are given one hazard. To tell them apart, choose it under "Value field".</source>
   <translation>Dans la couche « {layer} », le champ « {field} » contient {values}, mais tous les polygones reçoivent le même aléa. Pour les distinguer, choisissez-le sous « Champ des valeurs ».</translation>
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
   <source>In field "{field}", values such as {values} count by their worst end.</source>
   <translation>Dans le champ « {field} », les valeurs comme {values} comptent pour leur pire borne.</translation>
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
   <location filename="../../core/model/failure.py" />
   <source>Floods: rising water</source>
   <translation>Inondation : l’eau monte</translation>
  </message>
  <message>
   <location filename="../../core/model/failure.py" />
   <source>Aftershocks: independent failures</source>
   <translation>Répliques : coupures indépendantes</translation>
  </message>
  <message>
   <location filename="../../core/model/omitted.py" />
   <source>Not in these figures, for lack of a location: {names} (people: {people}).</source>
   <translation>Hors de ces chiffres, faute de localisation : {names} (personnes : {people}).</translation>
  </message>
  <message>
   <location filename="../../core/model/omitted.py" />
   <source>Not in these figures, for lack of a head count: {names}.</source>
   <translation>Hors de ces chiffres, faute de nombre d’habitants : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/model/result.py" />
   <source>This result has no plan {number}. Choose one from 1 to {last}.</source>
   <translation>Ce résultat n’a pas de plan {number}. Choisissez-en un de 1 à {last}.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Water and trucks</source>
   <translation>Eau et camions</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>When trucks or water are short</source>
   <translation>Si les camions ou l’eau manquent</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Deliveries</source>
   <translation>Livraisons</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Walking</source>
   <translation>Marche</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Risk</source>
   <translation>Risque</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Limits on plans</source>
   <translation>Limites des plans</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Roads and sites</source>
   <translation>Routes et sites</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>The largest truck</source>
   <translation>Le plus gros camion</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Search</source>
   <translation>Recherche</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>litres</source>
   <translation>litres</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>no limit</source>
   <translation>sans limite</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>People in need</source>
   <translation>Personnes dans le besoin</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>The share of each place's population that needs trucked water.</source>
   <translation>La part de la population de chaque lieu qui a besoin d’eau par camion.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Water per person and day</source>
   <translation>Eau par personne et par jour</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>The Sphere minimum is 15 litres.</source>
   <translation>Le minimum Sphère est de 15 litres.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Walking limit</source>
   <translation>Limite de marche</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>The longest acceptable walk to water, one way.</source>
   <translation>La plus longue marche acceptable jusqu’à l’eau, aller simple.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Trucks</source>
   <translation>Camions</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>How many trucks you have. Each plan says how many it needs.</source>
   <translation>Le nombre de camions dont vous disposez. Chaque plan indique combien il lui en faut.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>as many as needed</source>
   <translation>selon le besoin</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Truck load</source>
   <translation>Capacité du camion</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>What one truck carries.</source>
   <translation>Ce que transporte un camion.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Trucks refill at their source</source>
   <translation>Les camions rechargent à leur source</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Off: each truck makes one tour, and each tank gets one visit.</source>
   <translation>Décoché : chaque camion fait une seule tournée, et chaque réservoir reçoit une seule visite.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Shift</source>
   <translation>Journée de travail</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>A truck's working day, with loading and unloading.</source>
   <translation>La journée d’un camion, chargement et déchargement compris.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Loading</source>
   <translation>Chargement</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Time at the source before each trip.</source>
   <translation>Temps passé à la source avant chaque rotation.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Unloading</source>
   <translation>Déchargement</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Time at each tank on a trip.</source>
   <translation>Temps passé à chaque réservoir d’une rotation.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>People can fetch water at a source</source>
   <translation>On peut prendre l’eau à une source</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Those nearest to a source then need no truck.</source>
   <translation>Les personnes les plus proches d’une source n’ont alors pas besoin de camion.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Bladder size</source>
   <translation>Volume d’un bladder</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Gives the number of bladders at each tank site.</source>
   <translation>Donne le nombre de bladders (citernes souples) sur chaque site.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>People per tap</source>
   <translation>Personnes par robinet</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Gives the number of taps at each tank site. Sphere allows 250.</source>
   <translation>Donne le nombre de robinets sur chaque site. Sphère admet 250 personnes.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Walking speed</source>
   <translation>Vitesse de marche</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>People walk every road and footpath, in both directions.</source>
   <translation>On marche sur toutes les routes et tous les sentiers, dans les deux sens.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Least share within the limit</source>
   <translation>Part min. dans la limite</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>A plan must bring water within the walking limit of this share of people.</source>
   <translation>Un plan doit amener l’eau dans la limite de marche pour cette part des personnes.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Weight of walking time</source>
   <translation>Poids du temps de marche</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>1 counts only the hours walked; 0 only the people beyond the walking limit.</source>
   <translation>1 ne compte que les heures de marche ; 0, que les personnes hors de la limite de marche.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Risk measure</source>
   <translation>Mesure du risque</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>What a plan's risk means. The last counts everyone left without water.</source>
   <translation>Ce que signifie le risque d’un plan. La dernière compte toutes les personnes laissées sans eau.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Worst road driven</source>
   <translation>Pire route parcourue</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Worst road, always on the safest way</source>
   <translation>Pire route, toujours par le trajet le plus sûr</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Lack of alternative ways</source>
   <translation>Manque d’itinéraires alternatifs</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Unreachability</source>
   <translation>Inaccessibilité</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Number of risky sections driven</source>
   <translation>Nombre de tronçons à risque parcourus</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Need not met</source>
   <translation>Besoin non couvert</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Try safer detours</source>
   <translation>Essayer des détours plus sûrs</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Off: trucks take the fastest way. For the worst road and for risky sections.</source>
   <translation>Décoché : les camions prennent le trajet le plus rapide. Vaut pour la pire route et les tronçons à risque.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Risky from a hazard of</source>
   <translation>À risque dès un aléa de</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Sections with this hazard or more count as risky.</source>
   <translation>Les tronçons ayant cet aléa ou plus comptent comme à risque.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Hazard where unknown</source>
   <translation>Aléa si inconnu</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>For roads whose hazard is empty. Unknown is not safe.</source>
   <translation>Pour les routes dont l’aléa est vide. Inconnu ne veut pas dire sûr.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Most risk</source>
   <translation>Risque max.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>In the chosen measure: 0 to 1, or a number of sections.</source>
   <translation>Dans la mesure choisie : de 0 à 1, ou un nombre de tronçons.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Most driving</source>
   <translation>Conduite max.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>The driving hours of all trucks together.</source>
   <translation>Les heures de conduite de tous les camions réunis.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Most tanks</source>
   <translation>Réservoirs max.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>How many tank sites you can set up.</source>
   <translation>Le nombre de sites de réservoirs que vous pouvez installer.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Speed where unknown</source>
   <translation>Vitesse si inconnue</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>For roads with neither a speed nor a known class.</source>
   <translation>Pour les routes sans vitesse ni classe connue.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Truck's top speed</source>
   <translation>Vitesse max. du camion</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Faster roads are driven at this speed.</source>
   <translation>Les routes plus rapides sont parcourues à cette vitesse.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Close gaps up to</source>
   <translation>Combler les écarts jusqu’à</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>A loose end this near another road joins it. 0 joins only shared vertices.</source>
   <translation>Une extrémité libre aussi proche d’une autre route s’y raccorde. 0 ne raccorde que les sommets communs.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Join roads where they cross</source>
   <translation>Raccorder les routes qui se croisent</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>For roads drawn without junctions. Bridges and tunnels are spared.</source>
   <translation>Pour les routes dessinées sans jonctions. Les ponts et tunnels sont épargnés.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Farthest from a road</source>
   <translation>Distance max. à une route</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Places farther than this from any usable road are left out, and listed.</source>
   <translation>Les lieux plus éloignés de toute route praticable sont écartés, et listés.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Most sites from population</source>
   <translation>Sites max. tirés de la population</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Without a layer of sites, the population points are thinned to this many.</source>
   <translation>Sans couche de sites, les points de population sont réduits à ce nombre.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Method</source>
   <translation>Méthode</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>The automatic method tries every set of tanks where that is quick enough.</source>
   <translation>La méthode automatique essaie toutes les combinaisons de réservoirs quand c’est assez rapide.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Automatic</source>
   <translation>Automatique</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Two-phase search</source>
   <translation>Recherche en deux phases</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Longest search</source>
   <translation>Durée max. de recherche</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>The search ends sooner if the plans stop improving.</source>
   <translation>La recherche s’arrête plus tôt si les plans cessent de s’améliorer.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Generations</source>
   <translation>Générations</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Stop after this many, whatever the time: one seed then gives one result.</source>
   <translation>S’arrêter après ce nombre, quelle que soit la durée : une graine donne alors toujours le même résultat.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>go by time</source>
   <translation>selon la durée</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Random seed</source>
   <translation>Graine aléatoire</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Another seed searches another way.</source>
   <translation>Une autre graine cherche autrement.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Plans to keep</source>
   <translation>Plans à garder</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>The best at each end, and a good spread between.</source>
   <translation>Le meilleur à chaque extrême, et un bon éventail entre eux.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>all</source>
   <translation>tous</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Known head count</source>
   <translation>Population connue</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>The population's counts are scaled to add up to this.</source>
   <translation>Les chiffres de population sont ajustés pour atteindre ce total.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>as counted</source>
   <translation>selon la couche</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Least ration</source>
   <translation>Ration minimale</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>The ration may be cut to this, for everybody alike, so that a plan fits the trucks and the water. Sphere's survival range begins at 7.5 litres.</source>
   <translation>La ration peut descendre jusque-là, pour tous à égalité, afin que les camions et l’eau suffisent. La fourchette de survie de Sphère commence à 7.5 litres.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>never cut</source>
   <translation>jamais réduite</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Bring water for those beyond the walking limit</source>
   <translation>Livrer aussi hors de la limite de marche</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Off: only people within the walking limit of a water point are supplied.</source>
   <translation>Décoché : seules les personnes ayant un point d’eau dans la limite de marche sont approvisionnées.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Most people at one site</source>
   <translation>Personnes max. par site</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>5 000 people take 20 taps, at Sphere's 250 a tap.</source>
   <translation>Il faut 20 robinets pour 5 000 personnes, à 250 par robinet selon Sphère.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Skip remainders under</source>
   <translation>Ignorer les restes sous</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>A tank may get this much less than its litres, where that saves a stop.</source>
   <translation>Un réservoir peut recevoir jusqu’à cette quantité en moins, si cela évite un arrêt.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Driver's rest</source>
   <translation>Pause du chauffeur</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>A break near the middle of the day. It is part of the shift.</source>
   <translation>Une pause vers le milieu de la journée. Elle compte dans la journée de travail.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>none</source>
   <translation>aucun</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Most hazard on a road</source>
   <translation>Aléa max. d’une route</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>No truck drives a road whose hazard is above this.</source>
   <translation>Aucun camion ne prend une route dont l’aléa est supérieur.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Most tanks changed</source>
   <translation>Réservoirs changés max.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Tanks added to the previous plan plus those removed. 0 only re-routes the trucks, and -1 allows any number.</source>
   <translation>Les réservoirs ajoutés au plan précédent, plus ceux retirés. 0 ne change que les itinéraires, et -1 ne fixe aucune limite.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Weight when full</source>
   <translation>Poids en charge</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Roads and bridges with a lower limit are not driven.</source>
   <translation>Les routes et les ponts dont la limite est inférieure sont évités.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>twice its water</source>
   <translation>le double de son eau</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Height</source>
   <translation>Hauteur</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Roads with less headroom are not driven.</source>
   <translation>Les routes dont la hauteur libre est inférieure sont évitées.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Width</source>
   <translation>Largeur</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Narrower roads are not driven.</source>
   <translation>Les routes plus étroites sont évitées.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Fuel for 100 km</source>
   <translation>Carburant aux 100 km</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Gives the fuel on the sheets, for every truck alike.</source>
   <translation>Donne le carburant sur les feuilles de route, le même pour tous les camions.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>"Driver's rest" takes the whole shift. Make it shorter.</source>
   <translation>« Pause du chauffeur » prend toute la journée. Raccourcissez-la.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>"{setting}" is {value}. Give a number from {least} to {most}.</source>
   <translation>« {setting} » vaut {value}. Donnez un nombre de {least} à {most}.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>"{setting}" is {value}. Give a whole number from {least} to {most}.</source>
   <translation>« {setting} » vaut {value}. Donnez un nombre entier de {least} à {most}.</translation>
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
   <source>Sources that send no truck, as none can drive from them to any site and back: {names}. Check the closures and "Most hazard on a road", or run "Check network".</source>
   <translation>Sources qui n’envoient aucun camion, car aucun ne peut en partir vers un site et revenir : {names}. Vérifiez les fermetures et « Aléa max. d’une route », ou lancez « Vérifier le réseau ».</translation>
  </message>
  <message>
   <location filename="../../core/network/build.py" />
   <source>Nobody lives by the roads that lead to a source. Check the head counts and the sources' places, or run "Check network" to see where the roads are broken.</source>
   <translation>Personne n’habite près des routes qui mènent à une source. Vérifiez les nombres d’habitants et l’emplacement des sources, ou lancez « Vérifier le réseau » pour voir où les routes s’interrompent.</translation>
  </message>
  <message>
   <location filename="../../core/network/build.py" />
   <source>Every way to a site takes a road above "Most hazard on a road". Raise that limit, or add sites that safer roads lead to.</source>
   <translation>Tout trajet vers un site prend une route qui dépasse « Aléa max. d’une route ». Relevez cette limite, ou ajoutez des sites desservis par des routes plus sûres.</translation>
  </message>
  <message>
   <location filename="../../core/network/build.py" />
   <source>No truck can drive from a source to any site and back. Check the closures and the sources' places, or run "Check network" to see where the roads are broken.</source>
   <translation>Aucun camion ne peut aller d’une source à un site et revenir. Vérifiez les fermetures et l’emplacement des sources, ou lancez « Vérifier le réseau » pour voir où les routes s’interrompent.</translation>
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
   <source>The sources are on small parts of the network: {usable} of road, where the largest part has {largest}. Move them, or see the breaks and one-way traps in "Check network".</source>
   <translation>Les sources sont sur de petites parties du réseau : {usable} de route, contre {largest} pour la plus grande. Déplacez-les, ou voyez les ruptures et les pièges à sens unique dans « Vérifier le réseau ».</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>The source is on a small part of the network: {usable} of road, where the largest part has {largest}. Move it, or see the breaks and one-way traps in "Check network".</source>
   <translation>La source est sur une petite partie du réseau : {usable} de route, contre {largest} pour la plus grande. Déplacez-la, ou voyez les ruptures et les pièges à sens unique dans « Vérifier le réseau ».</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>Trucks can drive from a source and back on {usable} of the {total} of road.</source>
   <translation>Les camions peuvent partir d’une source et y revenir sur {usable} de route, pour un total de {total}.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>Closures keep them off {length}.</source>
   <translation>Les fermetures leur interdisent {length}.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>"Most hazard on a road" keeps them off {length}.</source>
   <translation>« Aléa max. d’une route » leur interdit {length}.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>Breaks and one-way traps cut off {length}: "Check network" shows where.</source>
   <translation>Des ruptures et des pièges à sens unique isolent {length} : « Vérifier le réseau » montre où.</translation>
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
   <source>Closure lines that shut much less road than their own length: {count}. Where a line follows no road, it shuts only the spots where it crosses one. To shut a stretch, draw the line along it, within 100 m.</source>
   <translation>Lignes de fermeture qui ferment bien moins de route que leur longueur : {count}. Là où une ligne ne suit aucune route, elle ne ferme que les points où elle en croise une. Pour fermer un passage, tracez la ligne le long de celui-ci, à moins de 100 m.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>Closure lines that shut the road beside them, and leave open one that they cross: {count}. Zoom in, and close that road too if it was meant.</source>
   <translation>Lignes de fermeture qui ferment la route qu’elles longent, et en laissent ouverte une qu’elles croisent : {count}. Zoomez, et fermez aussi cette route si elle était visée.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>No truck drives the {length} of road whose hazard is above {limit} ("Most hazard on a road"). That cuts off {beyond} of other road. People still walk there.</source>
   <translation>Aucun camion ne roule sur {length} de route dont l’aléa dépasse {limit} (« Aléa max. d’une route »). Cela isole {beyond} d’autres routes. On y passe encore à pied.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>No hazard was given, so the plans take every open road to be passable. The risk on the roads is unknown, not zero.</source>
   <translation>Aucun aléa n’a été fourni : les plans supposent praticable toute route ouverte. Le risque routier est inconnu, et non pas nul.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>Roads of unknown hazard: {count}. They count as {hazard}; see "Hazard where unknown".</source>
   <translation>Routes d’aléa inconnu : {count}. Elles comptent pour {hazard} ; voir « Aléa si inconnu ».</translation>
  </message>
  <message>
   <location filename="../../core/network/sites.py" />
   <source>Two sites share an id, or one has the sources' -1. Give each its own.</source>
   <translation>Deux sites ont le même id, ou l’un a le -1 des sources. Donnez à chacun le sien.</translation>
  </message>
  <message>
   <location filename="../../core/network/sites.py" />
   <source>Tank {number}</source>
   <translation>Réservoir {number}</translation>
  </message>
  <message>
   <location filename="../../core/network/snapping.py" />
   <source>Latitude and longitude seem to be swapped: exchange the X and Y fields.</source>
   <translation>La latitude et la longitude semblent inversées : échangez les champs X et Y.</translation>
  </message>
  <message>
   <location filename="../../core/network/snapping.py" />
   <source>The nearest road is {distance} away. Check the layer's coordinates and CRS, add the missing roads, or raise "Farthest from a road".</source>
   <translation>La route la plus proche est à {distance}. Vérifiez les coordonnées et le SCR de la couche, ajoutez les routes manquantes, ou augmentez « Distance max. à une route ».</translation>
  </message>
  <message>
   <location filename="../../core/network/snapping.py" />
   <source>The coordinates are not on Earth. Give the layer its true CRS.</source>
   <translation>Les coordonnées sont hors de la Terre. Donnez à la couche son vrai SCR.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>There is no source. Give at least one place where trucks load water.</source>
   <translation>Il n’y a pas de source. Indiquez au moins un lieu où les camions chargent l’eau.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>Trucks can use none of the sources.</source>
   <translation>Les camions ne peuvent utiliser aucune des sources.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>No road lets a truck drive out and back. Check the closures and the one-way field.</source>
   <translation>Aucune route ne permet à un camion de partir et de revenir. Vérifiez les fermetures et le champ de sens unique.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>No road within "Most hazard on a road" lets a truck drive out and back. Raise that limit, or check the hazard field.</source>
   <translation>Aucune route respectant « Aléa max. d’une route » ne permet à un camion de partir et de revenir. Relevez cette limite, ou vérifiez le champ d’aléa.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>The source misses the roads.</source>
   <translation>La source est à l’écart des routes.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>Closures shut the source's road, so no truck can leave and return. Open that road, or move the source to one that is open.</source>
   <translation>Des fermetures coupent la route de la source : aucun camion ne peut partir et revenir. Rouvrez cette route, ou placez la source sur une route ouverte.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>The source's road is above "Most hazard on a road", so no truck may leave. Raise that limit, or move the source to a safer road.</source>
   <translation>La route de la source dépasse « Aléa max. d’une route » : aucun camion ne peut partir. Relevez cette limite, ou placez la source sur une route plus sûre.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>The source's road is one-way with no way back, and no usable road is near. Move the source, or run "Check network" and mend the roads.</source>
   <translation>La route de la source est à sens unique et sans retour, et aucune route praticable n’est proche. Déplacez la source, ou lancez « Vérifier le réseau » et corrigez les routes.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>The source {name} is left out, as it misses the roads.</source>
   <translation>La source {name} est écartée, car elle est loin des routes.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>The source {name} is left out, as closures shut its road. Open that road, or move the source to one that is open.</source>
   <translation>La source {name} est écartée, car des fermetures coupent sa route. Rouvrez cette route, ou placez la source sur une route ouverte.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>The source {name} is left out, as its road is above "Most hazard on a road". Raise that limit, or move the source to a safer road.</source>
   <translation>La source {name} est écartée, car sa route dépasse « Aléa max. d’une route ». Relevez cette limite, ou placez la source sur une route plus sûre.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>The source {name} is left out, as its road is one-way with no way back. Move the source, or run "Check network" and mend the roads.</source>
   <translation>La source {name} est écartée, car sa route est à sens unique et sans retour. Déplacez la source, ou lancez « Vérifier le réseau » et corrigez les routes.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>Trucks start {distance} from the source, as its nearest road is closed or leads nowhere. Check that they can get there.</source>
   <translation>Les camions partent à {distance} de la source, car sa route la plus proche est fermée ou ne mène nulle part. Vérifiez qu’ils peuvent s’y rendre.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>Trucks start {distance} from the source {name}, as its nearest road is closed or leads nowhere. Check that they can get there.</source>
   <translation>Les camions partent à {distance} de la source {name}, car sa route la plus proche est fermée ou ne mène nulle part. Vérifiez qu’ils peuvent s’y rendre.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>The source is {distance} from the road where the trucks start. Check its place.</source>
   <translation>La source est à {distance} de la route d’où partent les camions. Vérifiez son emplacement.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>The source {name} is {distance} from the road where its trucks start. Check its place.</source>
   <translation>La source {name} est à {distance} de la route d’où partent ses camions. Vérifiez son emplacement.</translation>
  </message>
  <message>
   <location filename="../../core/network/truck_limits.py" />
   <source>Roads ruled out for a truck of {weight} t, {height} m high and {width} m wide: {count} (by weight: {by_weight}; by height: {by_height}; by width: {by_width}). If your largest truck differs, set its "Weight when full", "Height" and "Width".</source>
   <translation>Routes exclues pour un camion de {weight} t, haut de {height} m et large de {width} m : {count} (poids : {by_weight} ; hauteur : {by_height} ; largeur : {by_width}). Si votre plus gros camion est différent, réglez « Poids en charge », « Hauteur » et « Largeur ».</translation>
  </message>
  <message>
   <location filename="../../core/network/truck_limits.py" />
   <source>No road can take the largest truck.</source>
   <translation>Aucune route n’admet le plus gros camion.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Its roads do not link it with a source</source>
   <translation>Ses routes ne le relient à aucune source</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Cut off by a closure</source>
   <translation>Isolé par une fermeture</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Cut off by a road above "Most hazard on a road"</source>
   <translation>Isolé par une route qui dépasse « Aléa max. d’une route »</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Lies at 0, 0: its coordinates are probably missing</source>
   <translation>Situé en 0, 0 : ses coordonnées manquent sans doute</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Its coordinates are not on Earth</source>
   <translation>Ses coordonnées sont hors de la Terre</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>{distance} from the nearest road</source>
   <translation>À {distance} de la route la plus proche</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>People in need: {all}. Can reach a site: {served}. Unreachable: {rest}.</source>
   <translation>Personnes dans le besoin : {all}. Peuvent atteindre un site : {served}. Inaccessibles : {rest}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>People in need: {all}, which is {share}% of {population}. Can reach a site: {served}. Unreachable: {rest}.</source>
   <translation>Personnes dans le besoin : {all}, soit {share}% de {population}. Peuvent atteindre un site : {served}. Inaccessibles : {rest}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Can reach a site, but beyond the walking limit: {least} to {most} people, by plan.</source>
   <translation>Peuvent atteindre un site, mais hors de la limite de marche : de {least} à {most} personnes, selon le plan.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>People who can reach a site, but beyond the walking limit: {most}.</source>
   <translation>Personnes qui peuvent atteindre un site, mais hors de la limite de marche : {most}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>People who fetch their water at a source in plan {number}, and get none by truck: {people}. If they cannot, turn off "People can fetch water at a source".</source>
   <translation>Personnes qui vont chercher l’eau à une source dans le plan {number}, et n’en reçoivent pas par camion : {people}. Si elles ne le peuvent pas, décochez « On peut prendre l’eau à une source ».</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Left out, as more than {distance} from any road: {names} (people: {people}). They are in the layer "Not served". Add their tracks to the roads, or raise "Farthest from a road".</source>
   <translation>Lieux écartés, car à plus de {distance} de toute route : {names} (personnes : {people}). Ils figurent dans la couche « Non desservis ». Ajoutez leurs pistes aux routes, ou augmentez « Distance max. à une route ».</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Left out, as their roads lead to no source: {names} (people: {people}). They are in the layer "Not served". "Check network" shows where the roads break.</source>
   <translation>Lieux écartés, car leurs routes ne mènent à aucune source : {names} (personnes : {people}). Ils figurent dans la couche « Non desservis ». « Vérifier le réseau » montre où les routes s’interrompent.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Taken to walk straight to a farther road, as the nearest leads nowhere: {names} (people: {people}). Check that nothing, such as a river, is in their way.</source>
   <translation>Supposés marcher tout droit vers une route plus éloignée, car la plus proche ne mène nulle part : {names} (personnes : {people}). Vérifiez que rien, une rivière par exemple, ne leur barre le passage.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Sites moved more than {distance}, as trucks cannot use their nearest road: {count} of {all}. "Check network" shows why.</source>
   <translation>Sites déplacés de plus de {distance}, car les camions ne peuvent pas prendre la route la plus proche : {count} sur {all}. « Vérifier le réseau » montre pourquoi.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Sites that a truck can reach and return from: {usable} of {all}.</source>
   <translation>Sites où un camion peut aller et revenir : {usable} sur {all}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>The candidate sites were thinned to {count}, spread by where people live. Everyone still counts. Raise "Most sites from population" for finer plans.</source>
   <translation>Les sites candidats ont été réduits à {count}, répartis selon l’habitat. Tout le monde reste compté. Augmentez « Sites max. tirés de la population » pour des plans plus fins.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Sites left out, as too far from any road: {names}.</source>
   <translation>Sites écartés, car trop loin de toute route : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Sites left out, as their roads do not lead to a source and back: {names}.</source>
   <translation>Sites écartés, car leurs routes ne permettent pas l’aller-retour à une source : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Sites left out, as closures cut them off: {names}.</source>
   <translation>Sites écartés, car isolés par des fermetures : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Sites left out, as roads above "Most hazard on a road" cut them off: {names}.</source>
   <translation>Sites écartés, car isolés par des routes qui dépassent « Aléa max. d’une route » : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Sites moved to a farther road, as trucks cannot use the nearest: {names}.</source>
   <translation>Sites déplacés sur une route plus éloignée, car les camions ne peuvent pas prendre la plus proche : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Sites whose tank would stand more than {distance} away, on a usable road: {names}.</source>
   <translation>Sites dont le réservoir serait à plus de {distance}, sur une route praticable : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Tanks that are required or in use, but are planned on a usable road more than {distance} away: {names}. If trucks can get nearer, add that track to the roads.</source>
   <translation>Réservoirs imposés ou en service, mais prévus sur une route praticable à plus de {distance} : {names}. Si les camions peuvent s’approcher davantage, ajoutez cette piste aux routes.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Sites that get a tank in every plan: {names}.</source>
   <translation>Sites dotés d’un réservoir dans tous les plans : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Sites that you ruled out: {names}.</source>
   <translation>Sites que vous avez exclus : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Required, but in no plan, as no truck can reach them and return: {names}.</source>
   <translation>Imposés, mais dans aucun plan, car aucun camion ne peut y aller et revenir : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Tanks in use that no truck can reach, and that are not scored: {names}.</source>
   <translation>Réservoirs en service qu’aucun camion n’atteint, et qui ne sont pas évalués : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Required, but no longer among the sites: {names}.</source>
   <translation>Imposés, mais ne figurant plus parmi les sites : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Tanks of the previous plan that no truck can reach and return from, and that are removed from every plan: {tanks}.</source>
   <translation>Réservoirs du plan précédent où aucun camion ne peut aller et revenir, et qui sont retirés de tous les plans : {tanks}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>These head counts cannot be right: {places}. Correct them, or choose another field under "Head count".</source>
   <translation>Ces nombres d’habitants ne peuvent pas être justes : {places}. Corrigez-les, ou choisissez un autre champ sous « Habitants ».</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>These places have far more people than any other: {places}. Check them.</source>
   <translation>Ces lieux ont bien plus d’habitants que les autres : {places}. Vérifiez-les.</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>The population adds up to {counted}, and is scaled to the "Known head count" of {known}.</source>
   <translation>La population totalise {counted}, et est ajustée à la « Population connue » de {known}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>Check that both are for the same area.</source>
   <translation>Vérifiez que les deux portent sur la même zone.</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>The fleet has a truck of {litres} litres. Give its load in litres: 1 m³ is 1 000.</source>
   <translation>La flotte a un camion de {litres} litres. Donnez sa capacité en litres : 1 m³ en fait 1 000.</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>"Truck load" is {litres} litres. Give it in litres: 1 m³ is 1 000.</source>
   <translation>« Capacité du camion » vaut {litres} litres. Donnez-la en litres : 1 m³ en fait 1 000.</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>A "Truck load" of {litres} litres is more than a road tanker holds. Check it.</source>
   <translation>Une « Capacité du camion » de {litres} litres dépasse celle d’un camion-citerne. Vérifiez-la.</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>This water would take {loads} truck loads a day. The most is for {places}. Check the head counts, "Own litres a day" and "Truck load", or plan for a smaller area.</source>
   <translation>Cette eau demanderait {loads} chargements par jour. La plus grande part est pour {places}. Vérifiez les nombres d’habitants, « Litres réservés par jour » et « Capacité du camion », ou planifiez une zone plus petite.</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>{name} (litres: {litres})</source>
   <translation>{name} (litres : {litres})</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>{name} (people: {people})</source>
   <translation>{name} (personnes : {people})</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>There are {count} trucks. Check that this counts trucks, not litres.</source>
   <translation>Il y a {count} camions. Vérifiez qu’il s’agit de camions, non de litres.</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>"Water per person and day" is {litres} litres, where Sphere's minimum is 15. Check that it is for one person and one day.</source>
   <translation>« Eau par personne et par jour » vaut {litres} litres, alors que le minimum Sphère est de 15. Vérifiez que c’est pour une personne et un jour.</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>"Bladder size" is {litres} litres. Give it in litres: 1 m³ is 1 000.</source>
   <translation>« Volume d’un bladder » vaut {litres} litres. Donnez-le en litres : 1 m³ en fait 1 000.</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>These sources yield next to nothing: {sources}. Give a yield in litres a day: 1 m³ is 1 000.</source>
   <translation>Ces sources ne donnent presque rien : {sources}. Donnez le débit en litres par jour : 1 m³ en fait 1 000.</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>These sites have unlikely "Own litres a day": {places}. Give them in litres: 1 m³ is 1 000.</source>
   <translation>Ces sites ont des « Litres réservés par jour » peu vraisemblables : {places}. Donnez-les en litres : 1 m³ en fait 1 000.</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>Roads with a speed of 0 or less, or with impossible minutes: {count}. They are driven at their own speed or else at {speed} km/h. Mark them closed if they are.</source>
   <translation>Routes à vitesse nulle ou négative, ou aux minutes impossibles : {count}. Elles sont parcourues à leur propre vitesse, sinon à {speed} km/h. Marquez-les fermées si elles le sont.</translation>
  </message>
  <message>
   <location filename="../../core/planning/editing/editor.py" />
   <source>A plan needs a tank. Add another before you remove this one.</source>
   <translation>Il faut un réservoir dans un plan. Ajoutez-en un autre avant de retirer celui-ci.</translation>
  </message>
  <message>
   <location filename="../../core/planning/editing/editor.py" />
   <source>No truck can drive there and back in one shift of {shift}. Put the tank nearer to a source that has trucks and water.</source>
   <translation>Aucun camion ne peut y faire l’aller-retour en une journée de {shift}. Rapprochez le réservoir d’une source qui a des camions et de l’eau.</translation>
  </message>
  <message>
   <location filename="../../core/planning/editing/editor.py" />
   <source>A tank there would supply nobody: no truck or water is left for it. Remove another tank first.</source>
   <translation>Un réservoir ici ne servirait personne : il ne reste pas de camion ou d’eau pour lui. Retirez d’abord un autre réservoir.</translation>
  </message>
  <message>
   <location filename="../../core/planning/editing/editor.py" />
   <source>Tank {number} stands there already. Choose another place.</source>
   <translation>Le réservoir {number} est déjà là. Choisissez un autre endroit.</translation>
  </message>
  <message>
   <location filename="../../core/planning/editing/editor.py" />
   <source>Tank {number} stays: it stands at the best place on that road.</source>
   <translation>Le réservoir {number} ne bouge pas : il est au meilleur endroit de cette route.</translation>
  </message>
  <message>
   <location filename="../../core/planning/editing/editor.py" />
   <source>This plan has no tank {number}.</source>
   <translation>Ce plan n’a pas de réservoir {number}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/editing/editor.py" />
   <source>Tank {number} must stay, as its site is locked in or has litres of its own. To free it, change that in the panel and plan again.</source>
   <translation>Le réservoir {number} doit rester, car son site est imposé ou a des litres réservés. Pour le libérer, changez cela dans le panneau et planifiez à nouveau.</translation>
  </message>
  <message>
   <location filename="../../core/planning/editing/editor.py" />
   <source>A tank there would supply nobody: everyone near it has a shorter walk to other water. Put it nearer to people who lack water.</source>
   <translation>Un réservoir ici ne servirait personne : tous les habitants voisins ont de l’eau plus près. Rapprochez-le de personnes qui en manquent.</translation>
  </message>
  <message>
   <location filename="../../core/planning/editing/editor.py" />
   <source>A tank there would supply nobody: no people are within a walk of {limit}. Put it nearer to where they live.</source>
   <translation>Un réservoir ici ne servirait personne : nul n’habite à {limit} de marche ou moins. Rapprochez-le des habitations.</translation>
  </message>
  <message>
   <location filename="../../core/planning/editing/placing.py" />
   <source>These plans cannot be edited, as their file does not hold all the roads and footpaths: it is from an earlier Relief Tours, or the area is too large. Plan again, on a smaller area if need be.</source>
   <translation>Ces plans ne peuvent pas être modifiés, car leur fichier ne contient pas toutes les routes et tous les sentiers : il vient d’une ancienne version de Relief Tours, ou la zone est trop grande. Planifiez à nouveau, sur une zone plus petite au besoin.</translation>
  </message>
  <message>
   <location filename="../../core/planning/editing/placing.py" />
   <source>That place is off the Earth. Click nearer to your roads.</source>
   <translation>Ce point est hors de la Terre. Cliquez plus près de vos routes.</translation>
  </message>
  <message>
   <location filename="../../core/planning/editing/placing.py" />
   <source>That place is {distance} from the nearest road for trucks. Put the tank nearer to one.</source>
   <translation>Cet endroit est à {distance} de la route carrossable la plus proche. Rapprochez le réservoir d’une route.</translation>
  </message>
  <message>
   <location filename="../../core/planning/editing/placing.py" />
   <source>No truck can reach that place: its road does not lead to a source and back. Put the tank on a road that does.</source>
   <translation>Aucun camion n’atteint cet endroit : sa route ne permet pas l’aller-retour à une source. Placez le réservoir sur une route qui le permet.</translation>
  </message>
  <message>
   <location filename="../../core/planning/editing/placing.py" />
   <source>No truck can reach that place: a closure cuts it off. Put the tank on the open side.</source>
   <translation>Aucun camion n’atteint cet endroit : une fermeture l’isole. Placez le réservoir du côté ouvert.</translation>
  </message>
  <message>
   <location filename="../../core/planning/editing/placing.py" />
   <source>No truck may go there: the way takes a road above "Most hazard on a road". Put the tank by a safer road.</source>
   <translation>Aucun camion ne peut y aller : le trajet prend une route qui dépasse « Aléa max. d’une route ». Placez le réservoir près d’une route plus sûre.</translation>
  </message>
  <message>
   <location filename="../../core/planning/formulation.py" />
   <source>Both required and ruled out: {names}. Undo one of the two.</source>
   <translation>À la fois imposés et exclus : {names}. Annulez l’un des deux choix.</translation>
  </message>
  <message>
   <location filename="../../core/planning/formulation.py" />
   <source>Every site that a truck can reach is ruled out. Allow at least one.</source>
   <translation>Tous les sites qu’un camion peut atteindre sont exclus. Autorisez-en au moins un.</translation>
  </message>
  <message>
   <location filename="../../core/planning/formulation.py" />
   <source>The fleet has no truck at a source that can be used. Add trucks, or free some from their source.</source>
   <translation>La flotte n’a aucun camion à une source utilisable. Ajoutez des camions, ou détachez-en de leur source.</translation>
  </message>
  <message>
   <location filename="../../core/planning/formulation.py" />
   <source>No tank of the plan in use can be kept: trucks cannot reach them within a shift, or nobody lives near them. Allow some tanks to change.</source>
   <translation>Aucun réservoir du plan en service ne peut être gardé : les camions ne les atteignent pas en une journée, ou personne n’habite à proximité. Autorisez des changements de réservoirs.</translation>
  </message>
  <message>
   <location filename="../../core/planning/limits.py" />
   <source>Give at least one population point.</source>
   <translation>Indiquez au moins un point de population.</translation>
  </message>
  <message>
   <location filename="../../core/planning/limits.py" />
   <source>There is no candidate site. Give some, or leave the layer out.</source>
   <translation>Il n’y a aucun site candidat. Indiquez-en, ou n’utilisez pas cette couche.</translation>
  </message>
  <message>
   <location filename="../../core/planning/limits.py" />
   <source>With the required sites and the previous plan's tanks there are {count} sites, and the limit is {most}. Require fewer, give fewer candidates, or lower "Most sites from population".</source>
   <translation>Avec les sites imposés et les réservoirs du plan précédent, il y a {count} sites, et la limite est de {most}. Imposez-en moins, donnez moins de candidats, ou réduisez « Sites max. tirés de la population ».</translation>
  </message>
  <message>
   <location filename="../../core/planning/limits.py" />
   <source>There are {count} roads, and the limit is {most}. Clip the layer to the affected area, or filter out the minor roads.</source>
   <translation>Il y a {count} routes, et la limite est de {most}. Découpez la couche sur la zone touchée, ou filtrez les routes mineures.</translation>
  </message>
  <message>
   <location filename="../../core/planning/limits.py" />
   <source>There are {count} population points, and the limit is {most}. Clip the layer to the affected area, or sum it into a coarser grid.</source>
   <translation>Il y a {count} points de population, et la limite est de {most}. Découpez la couche sur la zone touchée, ou agrégez-la sur une grille plus large.</translation>
  </message>
  <message>
   <location filename="../../core/planning/limits.py" />
   <source>There are {count} candidate sites, and the limit is {most}. Select or filter the likeliest, or leave the layer out to have sites picked from the population.</source>
   <translation>Il y a {count} sites candidats, et la limite est de {most}. Sélectionnez ou filtrez les plus plausibles, ou n’utilisez pas cette couche pour que les sites soient tirés de la population.</translation>
  </message>
  <message>
   <location filename="../../core/planning/limits.py" />
   <source>This run needs about {needed} GB of memory, and the computer has {installed} GB. Clip the roads and the population to the affected area, or use fewer candidate sites.</source>
   <translation>Ce calcul demande environ {needed} Go de mémoire, et l’ordinateur a {installed} Go. Découpez les routes et la population sur la zone touchée, ou utilisez moins de sites candidats.</translation>
  </message>
  <message>
   <location filename="../../core/planning/pipeline.py" />
   <source>Searching for plans</source>
   <translation>Recherche de plans</translation>
  </message>
  <message>
   <location filename="../../core/planning/pipeline.py" />
   <source>Tracing the tours</source>
   <translation>Tracé des tournées</translation>
  </message>
  <message>
   <location filename="../../core/planning/pipeline.py" />
   <source>Scoring the tanks in use</source>
   <translation>Évaluation des réservoirs en service</translation>
  </message>
  <message>
   <location filename="../../core/planning/pipeline.py" />
   <source>The search worked on {count} hazard levels, rounded up. The figures shown are from the true hazards.</source>
   <translation>La recherche a utilisé {count} niveaux d’aléa, arrondis vers le haut. Les chiffres affichés viennent des aléas réels.</translation>
  </message>
  <message>
   <location filename="../../core/planning/place_lists.py" />
   <source>{count} places, most of all near latitude and longitude {spots}</source>
   <translation>{count} lieux, surtout près des latitude et longitude {spots}</translation>
  </message>
  <message>
   <location filename="../../core/planning/plan_notes.py" />
   <source>Trucks that no plan uses, as their source is left out: {count}. Free them from it, if they can drive to another.</source>
   <translation>Camions qu’aucun plan n’utilise, car leur source est écartée : {count}. Détachez-les de celle-ci, s’ils peuvent en rejoindre une autre.</translation>
  </message>
  <message>
   <location filename="../../core/planning/plan_notes.py" />
   <source>Too far to drive there and back in one shift of {shift}: {names}. A shift of {needed} would reach them all.</source>
   <translation>Trop loin pour un aller-retour en une journée de {shift} : {names}. Une journée de {needed} permettrait de tous les atteindre.</translation>
  </message>
  <message>
   <location filename="../../core/planning/plan_notes.py" />
   <source>Sites whose only source has no truck or no water: {names}.</source>
   <translation>Sites dont la seule source n’a pas de camion ou pas d’eau : {names}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/plan_notes.py" />
   <source>Tanks of the plan in use that are removed without counting as a change, as they lie beyond a shift or nobody comes to them: {tanks}.</source>
   <translation>Réservoirs du plan en service retirés sans compter comme un changement, car trop loin pour une journée ou sans usagers : {tanks}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/plan_notes.py" />
   <source>Tanks that must stay, but get no water in plan {number}: {tanks}. Nobody comes to them, or no truck or water is left for them.</source>
   <translation>Réservoirs qui doivent rester, mais ne reçoivent pas d’eau dans le plan {number} : {tanks}. Personne n’y vient, ou il ne reste pas de camion ou d’eau pour eux.</translation>
  </message>
  <message>
   <location filename="../../core/planning/plan_notes.py" />
   <source>No plan was found that fits your settings. These come closest.</source>
   <translation>Aucun plan trouvé ne respecte vos paramètres. Voici ceux qui s’en approchent le plus.</translation>
  </message>
  <message>
   <location filename="../../core/planning/plan_notes.py" />
   <source>Plan {number}: {why}</source>
   <translation>Plan {number} : {why}</translation>
  </message>
  <message>
   <location filename="../../core/planning/plan_notes.py" />
   <source>Longer shifts, larger loads or less water would need fewer trucks.</source>
   <translation>Avec des journées plus longues, de plus gros chargements ou moins d’eau, il faudrait moins de camions.</translation>
  </message>
  <message>
   <location filename="../../core/planning/plan_notes.py" />
   <source>With a "Least ration", every plan fits the trucks that you have.</source>
   <translation>Avec une « Ration minimale », chaque plan s’en tient aux camions dont vous disposez.</translation>
  </message>
  <message>
   <location filename="../../core/planning/preprocessing.py" />
   <source>Counting risky sections</source>
   <translation>Comptage des tronçons à risque</translation>
  </message>
  <message>
   <location filename="../../core/planning/preprocessing.py" />
   <source>Joining roads</source>
   <translation>Raccordement des routes</translation>
  </message>
  <message>
   <location filename="../../core/planning/preprocessing.py" />
   <source>Measuring walks</source>
   <translation>Mesure des trajets à pied</translation>
  </message>
  <message>
   <location filename="../../core/planning/preprocessing.py" />
   <source>Finding safe and fast paths</source>
   <translation>Recherche de trajets sûrs et rapides</translation>
  </message>
  <message>
   <location filename="../../core/planning/refusals.py" />
   <source>No truck can reach a site: the roads do not lead there from the sources that have both trucks and water. Free some trucks from their source, or add a source.</source>
   <translation>Aucun camion ne peut atteindre un site : les routes n’y mènent pas depuis les sources qui ont à la fois des camions et de l’eau. Détachez des camions de leur source, ou ajoutez une source.</translation>
  </message>
  <message>
   <location filename="../../core/planning/refusals.py" />
   <source>No tank would supply anybody, as no site with room for them is within a walk of {limit} of the people who need one. Add sites, or raise "Walking limit".</source>
   <translation>Aucun réservoir ne servirait, car aucun site ayant de la place n’est à {limit} de marche ou moins des personnes qui en ont besoin. Ajoutez des sites, ou augmentez « Limite de marche ».</translation>
  </message>
  <message>
   <location filename="../../core/planning/refusals.py" />
   <source>Everyone is nearer to a source than to any site, but the sources can supply only {supplied} of {people} people on foot. Turn off "People can fetch water at a source", or add sites nearer to them.</source>
   <translation>Tout le monde est plus près d’une source que d’un site, mais les sources ne peuvent servir à pied que {supplied} personnes sur {people}. Décochez « On peut prendre l’eau à une source », ou ajoutez des sites plus proches des habitants.</translation>
  </message>
  <message>
   <location filename="../../core/planning/refusals.py" />
   <source>No tank is needed: everyone is nearer to a source than to any site. If people cannot fetch water there, turn off "People can fetch water at a source".</source>
   <translation>Aucun réservoir n’est nécessaire : tout le monde est plus près d’une source que d’un site. Si l’on ne peut pas y prendre l’eau, décochez « On peut prendre l’eau à une source ».</translation>
  </message>
  <message>
   <location filename="../../core/planning/refusals.py" />
   <source>No truck can drive to a site and back in one shift of {shift}. The nearest takes {needed}. Make the "Shift" longer, or add a nearer source.</source>
   <translation>Aucun camion ne peut faire l’aller-retour à un site en une journée de {shift}. Le plus proche demande {needed}. Allongez la « Journée de travail », ou ajoutez une source plus proche.</translation>
  </message>
  <message>
   <location filename="../../core/planning/refusals.py" />
   <source>Every source that trucks work from has a yield of 0. Give the litres of a day.</source>
   <translation>Toutes les sources où chargent les camions ont un débit de 0. Donnez les litres d’une journée.</translation>
  </message>
  <message>
   <location filename="../../core/planning/refusals.py" />
   <source>The people who fetch water at the sources take all of it, even at the least ration. Add a source, or turn off "People can fetch water at a source" to share the water out.</source>
   <translation>Les personnes qui viennent aux sources prennent toute l’eau, même à la ration minimale. Ajoutez une source, ou décochez « On peut prendre l’eau à une source » pour répartir l’eau.</translation>
  </message>
  <message>
   <location filename="../../core/planning/shortfalls.py" />
   <source>Only {share}% of people are within the walking limit, you asked for {asked}%. Add sites, or change "Walking limit" or "Least share within the limit".</source>
   <translation>Seulement {share}% des personnes sont dans la limite de marche, vous demandez {asked}%. Ajoutez des sites, ou modifiez « Limite de marche » ou « Part min. dans la limite ».</translation>
  </message>
  <message>
   <location filename="../../core/planning/shortfalls.py" />
   <source>Only {share}% of people get water within the walking limit, you asked for {asked}%. Add trucks, water or sites, or lower "Least share within the limit".</source>
   <translation>Seulement {share}% des personnes ont de l’eau dans la limite de marche, vous demandez {asked}%. Ajoutez des camions, de l’eau ou des sites, ou réduisez « Part min. dans la limite ».</translation>
  </message>
  <message>
   <location filename="../../core/planning/shortfalls.py" />
   <source>Needs {needed} litres from {source}, which gives {have}.</source>
   <translation>Il faut {needed} litres de {source}, qui en donne {have}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/shortfalls.py" />
   <source>Its tanks must have {litres} litres more than the trucks and sources can give.</source>
   <translation>Il faut à ses réservoirs {litres} litres de plus que ce que les camions et les sources peuvent fournir.</translation>
  </message>
  <message>
   <location filename="../../core/planning/shortfalls.py" />
   <source>Needs {needed} trucks, you have {have}.</source>
   <translation>Il faut {needed} camions, vous en avez {have}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/shortfalls.py" />
   <source>Needs {needed} trucks of {litres} litres, you have {have}.</source>
   <translation>Il faut {needed} camions de {litres} litres, vous en avez {have}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/shortfalls.py" />
   <source>Its longest trip needs a shift of {needed}, yours is {have}.</source>
   <translation>Sa plus longue rotation demande une journée de {needed}, la vôtre est de {have}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/shortfalls.py" />
   <source>Its largest tank needs {needed} litres, and a truck brings {have}. Let trucks refill, or use larger ones.</source>
   <translation>Son plus grand réservoir demande {needed} litres, et un camion en apporte {have}. Laissez les camions refaire le plein, ou prenez-en de plus gros.</translation>
  </message>
  <message>
   <location filename="../../core/planning/shortfalls.py" />
   <source>Needs {needed} tanks, you allow {have}.</source>
   <translation>Il faut {needed} réservoirs, vous en autorisez {have}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/shortfalls.py" />
   <source>Adds or removes {needed} tanks, you allow {have}.</source>
   <translation>Il ajoute ou retire {needed} réservoirs, vous en autorisez {have}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/shortfalls.py" />
   <source>Its risk is {needed}, you allow {have}.</source>
   <translation>Son risque est de {needed}, vous autorisez {have}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/shortfalls.py" />
   <source>Needs {needed} of driving, you allow {have}.</source>
   <translation>Il faut {needed} de conduite, vous autorisez {have}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/study.py" />
   <source>{measure}, with detours</source>
   <translation>{measure}, avec détours</translation>
  </message>
  <message>
   <location filename="../../core/planning/study.py" />
   <source>The roads have no hazard, so all measures agree. Choose or make a hazard field.</source>
   <translation>Les routes n’ont pas d’aléa : toutes les mesures se valent. Choisissez ou créez un champ d’aléa.</translation>
  </message>
  <message>
   <location filename="../../core/planning/walk_notes.py" />
   <source>In plan {number}, {people} people walk to their water over roads that are closed or probably impassable (hazard above {hazard}). They live at {names}. Check that they can get through on foot, or require a tank on their side.</source>
   <translation>Dans le plan {number}, {people} personnes vont chercher l’eau par des routes fermées ou sans doute impraticables (aléa supérieur à {hazard}). Elles habitent à {names}. Vérifiez qu’elles peuvent passer à pied, ou imposez un réservoir de leur côté.</translation>
  </message>
  <message>
   <location filename="../../core/planning/walk_notes.py" />
   <source>People who do so in plan {number}: {people}.</source>
   <translation>Personnes dans ce cas dans le plan {number} : {people}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/walk_notes.py" />
   <source>Other plans may have such walks too.</source>
   <translation>D’autres plans peuvent aussi comporter de tels trajets.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/changes.py" />
   <source>Install</source>
   <translation>Installer</translation>
  </message>
  <message>
   <location filename="../../core/reporting/changes.py" />
   <source>Remove</source>
   <translation>Retirer</translation>
  </message>
  <message>
   <location filename="../../core/reporting/changes.py" />
   <source>Remove: trucks cannot reach it</source>
   <translation>Retirer : inaccessible aux camions</translation>
  </message>
  <message>
   <location filename="../../core/reporting/changes.py" />
   <source>Keep</source>
   <translation>Garder</translation>
  </message>
  <message>
   <location filename="../../core/reporting/changes.py" />
   <source>Every tank stays where it is.</source>
   <translation>Tous les réservoirs restent en place.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/changes.py" />
   <source>Tanks to install: {install}; to keep: {keep}; to remove: {remove}.</source>
   <translation>Réservoirs à installer : {install} ; à garder : {keep} ; à retirer : {remove}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/changes.py" />
   <source>Tanks to install: {install}; to keep: {keep}; to remove: {remove}, of which trucks cannot reach {cut_off}.</source>
   <translation>Réservoirs à installer : {install} ; à garder : {keep} ; à retirer : {remove}, dont {cut_off} hors d’atteinte des camions.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>{time} more driving avoids the road at {before} risk; the worst left is at {after}.</source>
   <translation>Avec {time} de conduite en plus, on évite la route à {before} de risque ; la pire restante est à {after}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>The same driving avoids the road at {before} risk; the worst left is at {after}.</source>
   <translation>À conduite égale, on évite la route à {before} de risque ; la pire restante est à {after}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>{time} less driving also avoids the road at {before} risk; the worst left is at {after}.</source>
   <translation>Avec {time} de conduite en moins, on évite aussi la route à {before} de risque ; la pire restante est à {after}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>{time} more driving, and the worst road is at {after} risk instead of {before}.</source>
   <translation>{time} de conduite en plus, et la pire route est à {after} de risque au lieu de {before}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>The same driving, but the worst road is at {after} risk instead of {before}.</source>
   <translation>Même conduite, mais la pire route est à {after} de risque au lieu de {before}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>{time} less driving, but the worst road is at {after} risk instead of {before}.</source>
   <translation>{time} de conduite en moins, mais la pire route est à {after} de risque au lieu de {before}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>{time} more driving, with the worst road still at {after} risk.</source>
   <translation>{time} de conduite en plus, la pire route restant à {after} de risque.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>The same driving, with the worst road still at {after} risk.</source>
   <translation>Même conduite, la pire route restant à {after} de risque.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>{time} less driving, with the worst road still at {after} risk.</source>
   <translation>{time} de conduite en moins, la pire route restant à {after} de risque.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>{time} more driving.</source>
   <translation>{time} de conduite en plus.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>The same driving.</source>
   <translation>Même temps de conduite.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>{time} less driving.</source>
   <translation>{time} de conduite en moins.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>{figure}: {after} instead of {before}.</source>
   <translation>{figure} : {after} au lieu de {before}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>{people} more people have water within the walking limit.</source>
   <translation>{people} personnes de plus ont de l’eau dans la limite de marche.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>{people} fewer people have water within the walking limit.</source>
   <translation>{people} personnes de moins ont de l’eau dans la limite de marche.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>One more person has water within the walking limit.</source>
   <translation>Une personne de plus a de l’eau dans la limite de marche.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>One person fewer has water within the walking limit.</source>
   <translation>Une personne de moins a de l’eau dans la limite de marche.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>As many people have water within the walking limit.</source>
   <translation>Autant de personnes ont de l’eau dans la limite de marche.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>No plan here beats the tanks in use without giving something up.</source>
   <translation>Aucun plan ne bat les réservoirs en service sans contrepartie.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>Plan {numbers} beats the tanks in use.</source>
   <translation>Le plan {numbers} bat les réservoirs en service.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>Plans {numbers} beat the tanks in use.</source>
   <translation>Les plans {numbers} battent les réservoirs en service.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/directions.py" />
   <source>{turn}, then {next}</source>
   <translation>{turn}, puis {next}</translation>
  </message>
  <message>
   <location filename="../../core/reporting/directions.py" />
   <source>turn round</source>
   <translation>demi-tour</translation>
  </message>
  <message>
   <location filename="../../core/reporting/directions.py" />
   <source>roundabout exit {number}</source>
   <translation>sortie {number} du rond-point</translation>
  </message>
  <message>
   <location filename="../../core/reporting/directions.py" />
   <source>towards {place}</source>
   <translation>vers {place}</translation>
  </message>
  <message>
   <location filename="../../core/reporting/directions.py" />
   <source>then {road}</source>
   <translation>puis {road}</translation>
  </message>
  <message>
   <location filename="../../core/reporting/directions.py" />
   <source>near {place}</source>
   <translation>près de {place}</translation>
  </message>
  <message>
   <location filename="../../core/reporting/directions.py" />
   <source>a bridge on the way</source>
   <translation>un pont sur le trajet</translation>
  </message>
  <message>
   <location filename="../../core/reporting/directions.py" />
   <source>over a bridge</source>
   <translation>par un pont</translation>
  </message>
  <message>
   <location filename="../../core/reporting/directions.py" />
   <source>as far as {road}</source>
   <translation>jusqu’à {road}</translation>
  </message>
  <message>
   <location filename="../../core/reporting/directions.py" />
   <source>unnamed road</source>
   <translation>route sans nom</translation>
  </message>
  <message>
   <location filename="../../core/reporting/edits.py" />
   <source>Tank {number} ({place}), which supplied {people} people, is removed.</source>
   <translation>Le réservoir {number} ({place}), qui servait {people} personnes, est retiré.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/edits.py" />
   <source>Tank {number} is moved {distance} ({place}), and supplies {people} people.</source>
   <translation>Le réservoir {number} est déplacé de {distance} ({place}), et sert {people} personnes.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/edits.py" />
   <source>Tank {number} is added ({place}), and supplies {people} people.</source>
   <translation>Le réservoir {number} est ajouté ({place}), et sert {people} personnes.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/edits.py" />
   <source>It stands on the road, {distance} from where you put it.</source>
   <translation>Il est sur la route, à {distance} de l’endroit choisi.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/edits.py" />
   <source>Tanks that would now supply nobody, and are removed: {numbers}.</source>
   <translation>Réservoirs qui ne serviraient plus personne, et sont retirés : {numbers}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/edits.py" />
   <source>Trips that keep their stops: {kept} of {all}.</source>
   <translation>Rotations qui gardent leurs arrêts : {kept} sur {all}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>The search ended when the plans stopped improving.</source>
   <translation>La recherche s’est arrêtée quand les plans ont cessé de s’améliorer.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>The search used all its time. A longer one may find better plans.</source>
   <translation>La recherche a épuisé son temps. Plus longue, elle pourrait trouver de meilleurs plans.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>The search ran the generations asked for. More may find better plans.</source>
   <translation>La recherche a fait les générations demandées. Davantage pourraient donner de meilleurs plans.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>The search was stopped early. A full one may find better plans.</source>
   <translation>La recherche a été interrompue. Complète, elle pourrait trouver de meilleurs plans.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>People who can count on water if roads fail</source>
   <translation>Personnes servies malgré les coupures</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Can count on it</source>
   <translation>Malgré coupures</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>People supplied</source>
   <translation>Personnes servies</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Supplied</source>
   <translation>Servies</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>People left without water</source>
   <translation>Personnes sans eau</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Without water</source>
   <translation>Sans eau</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Ration</source>
   <translation>Ration</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>People with water within a walk of {limit}</source>
   <translation>Personnes servies à {limit} de marche au plus</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Within limit</source>
   <translation>Dans la limite</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>People whose walk to water is over {limit}</source>
   <translation>Personnes à plus de {limit} de marche de l’eau</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Beyond limit</source>
   <translation>Hors limite</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Mean walk of the supplied</source>
   <translation>Marche moy. des personnes servies</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Mean walk</source>
   <translation>Marche moy.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Longest walk of the supplied</source>
   <translation>Marche max. des personnes servies</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Longest walk</source>
   <translation>Marche max.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>People who fetch water at a source</source>
   <translation>Personnes qui prennent l’eau à une source</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>At a source</source>
   <translation>À une source</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Driving, all trucks</source>
   <translation>Conduite totale</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Driving</source>
   <translation>Conduite</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Tanks</source>
   <translation>Réservoirs</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Water trucked a day</source>
   <translation>Eau livrée par jour</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Water</source>
   <translation>Eau</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Chance of the worst road failing</source>
   <translation>Prob. de coupure, pire route</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Worst road</source>
   <translation>Pire route</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Need not met, allowing for road failures</source>
   <translation>Besoin non couvert, coupures comprises</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Need not met, if no road fails</source>
   <translation>Besoin non couvert, sans coupure</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Lack of alternative ways, 0 to 1</source>
   <translation>Manque d’itinéraires alternatifs, 0 à 1</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Few ways</source>
   <translation>Peu d’accès</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Unreachability, 0 to 1</source>
   <translation>Inaccessibilité, 0 à 1</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Sections driven with a hazard of {alpha} or more</source>
   <translation>Tronçons parcourus avec un aléa de {alpha} ou plus</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Sections with a hazard of {alpha} or more, on the worst ways between stops</source>
   <translation>Tronçons avec un aléa de {alpha} ou plus, sur les pires trajets entre arrêts</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Risky sections</source>
   <translation>Tronçons à risque</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>unknown</source>
   <translation>inconnu</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>No plan is better among those that send full loads straight out and back, and each tank's remainder on one shared tour.</source>
   <translation>Aucun plan n’est meilleur parmi ceux qui livrent les chargements complets en aller-retour direct, et le reste de chaque réservoir en une tournée partagée.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>No plan is better among those in which each truck makes one tour, and each tank gets one visit.</source>
   <translation>Aucun plan n’est meilleur parmi ceux où chaque camion fait une seule tournée, et chaque réservoir reçoit une seule visite.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>That holds where each leg takes a way that is fastest for its highest hazard.</source>
   <translation>Cela vaut si chaque étape prend le trajet le plus rapide pour son aléa le plus élevé.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>It drives a road that is probably impassable (hazard {hazard}). Check that road first.</source>
   <translation>Il emprunte une route sans doute impraticable (aléa de {hazard}). Vérifiez d’abord cette route.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Tanks {numbers} can expect less than half their water: check their roads first.</source>
   <translation>Les réservoirs {numbers} devraient recevoir moins de la moitié de leur eau : vérifiez d’abord leurs routes.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Tank {numbers} can expect less than half its water: check its roads first.</source>
   <translation>Le réservoir {numbers} devrait recevoir moins de la moitié de son eau : vérifiez d’abord ses routes.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Plan {number} (edited)</source>
   <translation>Plan {number} (modifié)</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Plan {number}</source>
   <translation>Plan {number}</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Tanks in use</source>
   <translation>Réservoirs en service</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>yes</source>
   <translation>oui</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>no</source>
   <translation>non</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>Trucks are the limit.</source>
   <translation>Ce sont les camions qui manquent.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>Driving time or truck load is the limit.</source>
   <translation>La limite est le temps de conduite ou la capacité des camions.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>Water is the limit.</source>
   <translation>C’est l’eau qui manque.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>Tank capacity is the limit: more people come than the sites can take.</source>
   <translation>La limite est la capacité des réservoirs : il vient plus de monde que les sites n’en acceptent.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>Tank capacity is a limit too: more people come than the sites can take.</source>
   <translation>La capacité des réservoirs limite aussi : il vient plus de monde que les sites n’en acceptent.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>Roads are the limit: trucks reach no site near some people.</source>
   <translation>La limite vient des routes : les camions n’atteignent aucun site proche de certaines personnes.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>Roads are a limit too: trucks reach no site near some people.</source>
   <translation>Les routes limitent aussi : les camions n’atteignent aucun site proche de certaines personnes.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>Roads are the limit: some that the trucks need may fail.</source>
   <translation>La limite vient des routes : certaines, nécessaires aux camions, peuvent être coupées.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>Roads are a limit too: some that the trucks need may fail.</source>
   <translation>Les routes limitent aussi : certaines, nécessaires aux camions, peuvent être coupées.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>This plan has no tank near some people.</source>
   <translation>Dans ce plan, certaines personnes n’ont pas de réservoir à proximité.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>This plan does not fit your settings.</source>
   <translation>Ce plan ne respecte pas vos paramètres.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>This plan supplies none of the {all} people.</source>
   <translation>Ce plan ne sert aucune des {all} personnes.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>With no truck, {supplied} of {all} people fetch {ration} a day at a source</source>
   <translation>Sans camion, {supplied} personnes sur {all} prennent {ration} par jour à une source</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>{trucks} trucks bring {ration} a day to {trucked} of {all} people</source>
   <translation>{trucks} camions apportent {ration} par jour à {trucked} personnes sur {all}</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>1 truck brings {ration} a day to {trucked} of {all} people</source>
   <translation>1 camion apporte {ration} par jour à {trucked} personnes sur {all}</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>{at_sources} more fetch it at a source</source>
   <translation>{at_sources} autres prennent l’eau à une source</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>{covered} have it within a walk of {limit}</source>
   <translation>{covered} ont l’eau à {limit} de marche au plus</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>road risk is unknown</source>
   <translation>le risque routier est inconnu</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>{expected} of those can count on it if roads fail</source>
   <translation>parmi elles, {expected} peuvent y compter si des routes sont coupées</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>{expected} can count on it if roads fail</source>
   <translation>{expected} peuvent y compter si des routes sont coupées</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>All, at {ration}, would take {trucks} and {litres} a day; the sources give {given}.</source>
   <translation>Pour donner {ration} à tous, il faudrait {trucks} et {litres} par jour ; les sources donnent {given}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>The {people} whom tanks can serve, at {ration}, would take {trucks} and {litres} a day; the sources give {given}.</source>
   <translation>Pour donner {ration} aux {people} personnes à portée des réservoirs, il faudrait {trucks} et {litres} par jour ; les sources donnent {given}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>All, at {ration}, would take {trucks}.</source>
   <translation>Pour donner {ration} à tous, il faudrait {trucks}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>The {people} whom tanks can serve, at {ration}, would take {trucks}.</source>
   <translation>Pour donner {ration} aux {people} personnes à portée des réservoirs, il faudrait {trucks}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>1 truck</source>
   <translation>1 camion</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>{count} trucks</source>
   <translation>{count} camions</translation>
  </message>
  <message>
   <location filename="../../core/reporting/highlights.py" />
   <source>Suggested</source>
   <translation>Suggéré</translation>
  </message>
  <message>
   <location filename="../../core/reporting/highlights.py" />
   <source>Safest</source>
   <translation>Le plus sûr</translation>
  </message>
  <message>
   <location filename="../../core/reporting/highlights.py" />
   <source>Closest for people</source>
   <translation>Le plus proche</translation>
  </message>
  <message>
   <location filename="../../core/reporting/highlights.py" />
   <source>Most people</source>
   <translation>Max. personnes</translation>
  </message>
  <message>
   <location filename="../../core/reporting/highlights.py" />
   <source>Most need met</source>
   <translation>Max. couverture</translation>
  </message>
  <message>
   <location filename="../../core/reporting/highlights.py" />
   <source>Least driving</source>
   <translation>Conduite min.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/names.py" />
   <source>north</source>
   <translation>au nord</translation>
  </message>
  <message>
   <location filename="../../core/reporting/names.py" />
   <source>north-east</source>
   <translation>au nord-est</translation>
  </message>
  <message>
   <location filename="../../core/reporting/names.py" />
   <source>east</source>
   <translation>à l’est</translation>
  </message>
  <message>
   <location filename="../../core/reporting/names.py" />
   <source>south-east</source>
   <translation>au sud-est</translation>
  </message>
  <message>
   <location filename="../../core/reporting/names.py" />
   <source>south</source>
   <translation>au sud</translation>
  </message>
  <message>
   <location filename="../../core/reporting/names.py" />
   <source>south-west</source>
   <translation>au sud-ouest</translation>
  </message>
  <message>
   <location filename="../../core/reporting/names.py" />
   <source>west</source>
   <translation>à l’ouest</translation>
  </message>
  <message>
   <location filename="../../core/reporting/names.py" />
   <source>north-west</source>
   <translation>au nord-ouest</translation>
  </message>
  <message>
   <location filename="../../core/reporting/names.py" />
   <source>{distance} {direction} of {place}</source>
   <translation>à {distance} {direction} de {place}</translation>
  </message>
  <message>
   <location filename="../../core/reporting/names.py" />
   <source>the junction on {road}, {where}</source>
   <translation>l’intersection sur {road}, {where}</translation>
  </message>
  <message>
   <location filename="../../core/reporting/names.py" />
   <source>the junction {where}</source>
   <translation>l’intersection {where}</translation>
  </message>
  <message>
   <location filename="../../core/reporting/names.py" />
   <source>Source</source>
   <translation>Source</translation>
  </message>
  <message>
   <location filename="../../core/reporting/names.py" />
   <source>Source {number}</source>
   <translation>Source {number}</translation>
  </message>
  <message>
   <location filename="../../core/reporting/names.py" />
   <source>Off {road}</source>
   <translation>Aux abords de {road}</translation>
  </message>
  <message>
   <location filename="../../core/reporting/schedule.py" />
   <source>This plan has {count} trips, and a schedule holds at most {most}. Check "Truck load" and "Water per person and day", or plan a smaller area.</source>
   <translation>Ce plan compte {count} rotations, et un planning en contient au plus {most}. Vérifiez « Capacité du camion » et « Eau par personne et par jour », ou planifiez une zone plus petite.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/schedule.py" />
   <source>{time} day {day}</source>
   <translation>{time} jour {day}</translation>
  </message>
  <message>
   <location filename="../../core/reporting/schedule.py" />
   <source>The start time is "{text}". Give it on a 24-hour clock, such as 07:30.</source>
   <translation>L’heure de début est « {text} ». Donnez-la sur 24 heures, par exemple 07:30.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/turns.py" />
   <source>straight on</source>
   <translation>tout droit</translation>
  </message>
  <message>
   <location filename="../../core/reporting/turns.py" />
   <source>keep left</source>
   <translation>restez à gauche</translation>
  </message>
  <message>
   <location filename="../../core/reporting/turns.py" />
   <source>keep right</source>
   <translation>restez à droite</translation>
  </message>
  <message>
   <location filename="../../core/reporting/turns.py" />
   <source>bear left</source>
   <translation>légèrement à gauche</translation>
  </message>
  <message>
   <location filename="../../core/reporting/turns.py" />
   <source>bear right</source>
   <translation>légèrement à droite</translation>
  </message>
  <message>
   <location filename="../../core/reporting/turns.py" />
   <source>left</source>
   <translation>à gauche</translation>
  </message>
  <message>
   <location filename="../../core/reporting/turns.py" />
   <source>right</source>
   <translation>à droite</translation>
  </message>
  <message>
   <location filename="../../core/reporting/turns.py" />
   <source>sharp left</source>
   <translation>serré à gauche</translation>
  </message>
  <message>
   <location filename="../../core/reporting/turns.py" />
   <source>sharp right</source>
   <translation>serré à droite</translation>
  </message>
  <message>
   <location filename="../../core/reporting/turns.py" />
   <source>road {number} from the left</source>
   <translation>route n° {number} depuis la gauche</translation>
  </message>
  <message>
   <location filename="../../core/reporting/turns.py" />
   <source>head {direction}</source>
   <translation>partez {direction}</translation>
  </message>
  <message>
   <location filename="../../core/reporting/turns.py" />
   <source>head {direction} ({degrees}°)</source>
   <translation>partez {direction} ({degrees}°)</translation>
  </message>
  <message>
   <location filename="../../core/reporting/unsupplied.py" />
   <source>No road or path leads to water</source>
   <translation>Ni route ni sentier ne mène à l’eau</translation>
  </message>
  <message>
   <location filename="../../core/reporting/unsupplied.py" />
   <source>No water point within the walking limit</source>
   <translation>Aucun point d’eau dans la limite de marche</translation>
  </message>
  <message>
   <location filename="../../core/reporting/unsupplied.py" />
   <source>Their water point is full</source>
   <translation>Leur point d’eau est saturé</translation>
  </message>
  <message>
   <location filename="../../core/reporting/unsupplied.py" />
   <source>Too few trucks</source>
   <translation>Pas assez de camions</translation>
  </message>
  <message>
   <location filename="../../core/reporting/unsupplied.py" />
   <source>Too little water at the sources</source>
   <translation>Pas assez d’eau aux sources</translation>
  </message>
  <message>
   <location filename="../../core/reporting/unsupplied.py" />
   <source>{people} cut off</source>
   <translation>{people} sans accès</translation>
  </message>
  <message>
   <location filename="../../core/reporting/unsupplied.py" />
   <source>{people} too far from a water point</source>
   <translation>{people} trop loin d’un point d’eau</translation>
  </message>
  <message>
   <location filename="../../core/reporting/unsupplied.py" />
   <source>{people} at a full water point</source>
   <translation>{people} à un point d’eau saturé</translation>
  </message>
  <message>
   <location filename="../../core/reporting/unsupplied.py" />
   <source>{people} for lack of trucks</source>
   <translation>{people} faute de camions</translation>
  </message>
  <message>
   <location filename="../../core/reporting/unsupplied.py" />
   <source>{people} for lack of water</source>
   <translation>{people} faute d’eau</translation>
  </message>
  <message>
   <location filename="../../core/reporting/unsupplied.py" />
   <source>Without water: {reasons}.</source>
   <translation>Sans eau : {reasons}.</translation>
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
   <location filename="../../core/stress/sampling.py" />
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
   <source>{expected} of {all} people ({share}) can count on water if roads fail. If none fails, {covered} have it within a walk of {limit}.</source>
   <translation>{expected} personnes sur {all} ({share}) peuvent compter sur l’eau si des routes sont coupées. Sans coupure, {covered} l’ont à {limit} de marche au plus.</translation>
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
   <source>only while {stretches} can be passed</source>
   <translation>seulement tant qu’on peut passer par {stretches}</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>no way to tanks {tanks}</source>
   <translation>pas d’accès aux réservoirs {tanks}</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>no way to tank {tanks}</source>
   <translation>pas d’accès au réservoir {tanks}</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>but no way to tanks {tanks}</source>
   <translation>mais pas d’accès aux réservoirs {tanks}</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>but no way to tank {tanks}</source>
   <translation>mais pas d’accès au réservoir {tanks}</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>Leave the route at {start}. Rejoin it at {end}.</source>
   <translation>Quittez l’itinéraire à {start}. Reprenez-le à {end}.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>In detail: {detours} if trucks may detour. If each section fails by itself, as in aftershocks: {apart} on the planned routes, and {apart_detours} with detours.</source>
   <translation>En détail : {detours} si les camions peuvent faire un détour. Si chaque tronçon cède séparément, comme lors de répliques : {apart} sur les itinéraires prévus, et {apart_detours} avec détours.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>Sections driven: {driven}. With no way round: {cut}. With a bridge: {bridges}.</source>
   <translation>Tronçons parcourus : {driven}. Sans détour : {cut}. Avec un pont : {bridges}.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>This hazard comes from shaking, which breaks roads one by one. Expect fewer people than that: see "Details".</source>
   <translation>Cet aléa vient de secousses, qui coupent les routes une à une. Attendez-vous à moins de personnes : voir « Détails ».</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>With independent failures nearly every route fails, as one failed section stops a trip ({plan}: {count} sections).</source>
   <translation>Avec des coupures indépendantes, presque tout itinéraire est coupé, car un seul tronçon suffit à arrêter une rotation ({plan} : {count} tronçons).</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>For aftershocks. Each section fails by itself, with its hazard as its chance. Twenty sections at 10% leave a route open only 12% of the time, so in a town of short sections nearly every route fails. Trust it only if each hazard really is that one section's own chance. Figures with ± come from {samples} samples (seed {seed}): the true value lies within that many points, with at least 95% confidence. All others are exact.</source>
   <translation>Pour les répliques. Chaque tronçon cède séparément, avec son aléa pour probabilité. Vingt tronçons à 10% ne laissent un itinéraire ouvert que 12% du temps : dans une ville aux tronçons courts, presque tout itinéraire est donc coupé. Ne vous y fiez que si chaque aléa est vraiment la probabilité propre à ce tronçon. Les chiffres avec ± viennent de {samples} tirages (graine {seed}) : la vraie valeur est à moins de ce nombre de points, avec une confiance d’au moins 95%. Tous les autres sont exacts.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>Of the people supplied within the walking limit, those whose water is expected to arrive as water rises and trucks keep their routes. People who fetch it at a source always count, and a skipped remainder counts as lost. Nobody changes to another tank, and walking is never blocked. Every share is of all the people in need.</source>
   <translation>Parmi les personnes servies dans la limite de marche, celles dont l’eau devrait arriver en cas de crue, les camions gardant leur itinéraire. Celles qui la prennent à une source comptent toujours, et un reste ignoré compte comme perdu. Personne ne change de réservoir, et la marche n’est jamais bloquée. Chaque part se rapporte à toutes les personnes dans le besoin.</translation>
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
   <source>A trip delivers only if its whole route is open, from its source and back. On a shared tour, one failure loses that tour's water for all its tanks. A tank with several trips keeps the water of those that get through, and its people count in that proportion. It is cut off when none gets through.</source>
   <translation>Une rotation ne livre que si tout son itinéraire est ouvert, depuis sa source et au retour. Sur une tournée partagée, une coupure fait perdre l’eau de cette tournée à tous ses réservoirs. Un réservoir servi par plusieurs rotations garde l’eau de celles qui passent, et ses usagers comptent dans cette proportion. Il est isolé quand aucune ne passe.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>Trucks may detour</source>
   <translation>Les camions peuvent faire un détour</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>A source's water reaches a tank if any open way leads there and back, obeying one-way rules. No source stands in for another. This is the best case: drivers know what has failed, and have the time for any detour.</source>
   <translation>L’eau d’une source atteint un réservoir s’il existe un trajet ouvert aller et retour, dans le respect des sens uniques. Aucune source n’en remplace une autre. C’est le meilleur cas : les chauffeurs savent ce qui est coupé, et ont le temps pour tout détour.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>Critical sections</source>
   <translation>Tronçons critiques</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>A section is the road between two junctions, and fails as a whole. People depend on it when their water is carried on a trip that drives it. It has no way round when its loss alone cuts a tank off from a source, whatever the detour.</source>
   <translation>Un tronçon est la route entre deux jonctions, et il est coupé d’un bloc. En dépendent les personnes dont l’eau est portée par une rotation qui l’emprunte. Il est sans détour quand sa seule perte isole un réservoir d’une source, quel que soit le trajet.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>Backup routes</source>
   <translation>Itinéraires de secours</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>For the riskiest stretches: the quickest way round on safer roads or, where there is none, on the least risky. Extra minutes are for each time it is driven, and are negative where the plan took a slower road. A backup keeps off the other stretches listed if it can, and otherwise says which it needs.</source>
   <translation>Pour les passages les plus risqués : le détour le plus rapide par des routes plus sûres ou, à défaut, par les moins risquées. Les minutes en plus valent pour chaque trajet, et sont négatives là où le plan a pris une route plus lente. Un itinéraire de secours évite si possible les autres passages listés ; sinon, il dit lesquels il emprunte.</translation>
  </message>
  <message>
   <location filename="../../core/util/text.py" />
   <source>{names} and {count} more</source>
   <translation>{names} et {count} de plus</translation>
  </message>
  <message>
   <location filename="../../core/util/text.py" />
   <source>1 litre</source>
   <translation>1 litre</translation>
  </message>
  <message>
   <location filename="../../core/util/text.py" />
   <source>{litres} litres</source>
   <translation>{litres} litres</translation>
  </message>
  <message>
   <location filename="../../core/values/closure_list.py" />
   <source>Features of "{layer}" that are not closed roads, and shut nothing: {count}.</source>
   <translation>Entités de « {layer} » qui ne sont pas des routes fermées, et ne ferment rien : {count}.</translation>
  </message>
  <message>
   <location filename="../../core/values/closure_list.py" />
   <source>Features of "{layer}" that are damaged but not closed: {count}. Trucks may drive there, at no added hazard. To shut them, say so under "Road status values".</source>
   <translation>Entités de « {layer} » endommagées mais non fermées : {count}. Les camions peuvent y passer, sans aléa supplémentaire. Pour les fermer, indiquez-le sous « Valeurs d’état des routes ».</translation>
  </message>
  <message>
   <location filename="../../core/values/damage.py" />
   <source>A damaged road has a hazard of at least {damaged:g}, and a possibly damaged one of {possibly:g}. These are assumptions; change them under "Hazards by class".</source>
   <translation>Une route endommagée a un aléa d’au moins {damaged:g}, et une route peut-être endommagée, de {possibly:g}. Ce sont des hypothèses ; modifiez-les sous « Aléas par classe ».</translation>
  </message>
  <message>
   <location filename="../../core/values/damage.py" />
   <source>No hazard field was given, so risk counts only the damage reported so far. Roads with none have a hazard of 0. Use a hazard tool for what may still happen.</source>
   <translation>Aucun champ d’aléa n’a été fourni : le risque ne compte que les dégâts déjà signalés. Les routes sans dégâts ont un aléa de 0. Utilisez un outil d’aléa pour ce qui peut encore arriver.</translation>
  </message>
  <message>
   <location filename="../../core/values/delimited.py" />
   <source>On line {line}, a quotation mark (") is opened and not closed. Delete it.</source>
   <translation>À la ligne {line}, un guillemet (") est ouvert sans être fermé. Supprimez-le.</translation>
  </message>
  <message>
   <location filename="../../core/values/fleet_table.py" />
   <source>The table of trucks "{layer}" has no column "{column}" among these: {fields}. It needs "litres" for what one truck carries, and "count" for how many there are.</source>
   <translation>La table des camions « {layer} » n’a pas de colonne « {column} » parmi celles-ci : {fields}. Il faut « litres » pour ce que transporte un camion, et « count » pour leur nombre.</translation>
  </message>
  <message>
   <location filename="../../core/values/fleet_table.py" />
   <source>In the table of trucks "{layer}", column "{field}" has {values}. Give the litres that one truck carries, such as 10000.</source>
   <translation>Dans la table des camions « {layer} », la colonne « {field} » contient {values}. Donnez les litres que transporte un camion, par exemple 10000.</translation>
  </message>
  <message>
   <location filename="../../core/values/fleet_table.py" />
   <source>In the table of trucks "{layer}", column "{field}" has {values}. Give a whole number of trucks in each row.</source>
   <translation>Dans la table des camions « {layer} », la colonne « {field} » contient {values}. Donnez un nombre entier de camions à chaque ligne.</translation>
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
   <location filename="../../core/values/head_count_field.py" />
   <source>The field's name does not say that it counts people: check it.</source>
   <translation>Le nom du champ n’indique pas qu’il compte des personnes : vérifiez-le.</translation>
  </message>
  <message>
   <location filename="../../core/values/head_count_field.py" />
   <source>The field seems to count households. If so, multiply it by their size.</source>
   <translation>Le champ semble compter des ménages. Si oui, multipliez-le par leur taille.</translation>
  </message>
  <message>
   <location filename="../../core/values/head_count_field.py" />
   <source>The field seems to hold a density or a share, not a count: check it.</source>
   <translation>Le champ semble contenir une densité ou une part, non un effectif : vérifiez-le.</translation>
  </message>
  <message>
   <location filename="../../core/values/head_count_field.py" />
   <source>The field seems to count thousands. If so, multiply it by 1 000.</source>
   <translation>Le champ semble compter des milliers. Si oui, multipliez-le par 1 000.</translation>
  </message>
  <message>
   <location filename="../../core/values/head_count_field.py" />
   <source>The field may count only one age or sex: check it.</source>
   <translation>Le champ ne compte peut-être qu’un âge ou un sexe : vérifiez-le.</translation>
  </message>
  <message>
   <location filename="../../core/values/head_count_field.py" />
   <source>The field seems to be a projection for a later year: check it.</source>
   <translation>Le champ semble être une projection pour une année future : vérifiez-le.</translation>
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
   <source>In layer "{layer}", field "{field}" has {values} among whole numbers. If these are thousands, write them without the point.</source>
   <translation>Dans la couche « {layer} », le champ « {field} » contient {values} parmi des nombres entiers. Si ce sont des milliers, écrivez-les sans le point.</translation>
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
   <location filename="../../core/values/repeats.py" />
   <source>In layer "{layer}", these places are listed once for each "{field}", and only the latest row counts ({places}): {names}. If the rows should add up, sum them.</source>
   <translation>Dans la couche « {layer} », ces lieux figurent une fois par « {field} », et seule la ligne la plus récente compte ({places}) : {names}. Si les lignes doivent s’additionner, faites-en la somme.</translation>
  </message>
  <message>
   <location filename="../../core/values/repeats.py" />
   <source>In layer "{layer}", these places are listed more than once, and every row counts ({places}): {names}. If they are the same people, delete or filter the extra rows.</source>
   <translation>Dans la couche « {layer} », ces lieux figurent plusieurs fois, et chaque ligne compte ({places}) : {names}. S’il s’agit des mêmes personnes, supprimez ou filtrez les lignes en trop.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>Footpaths and steps, for walking only: {count}.</source>
   <translation>Sentiers et escaliers, à pied seulement : {count}.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>Roads for walking only because trucks have no access: {count}.</source>
   <translation>Routes à pied seulement, car interdites aux camions : {count}.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>One-way roads: {count}.</source>
   <translation>Routes à sens unique : {count}.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>With no one-way field, trucks may drive every road both ways.</source>
   <translation>Sans champ de sens unique, les camions peuvent prendre toutes les routes dans les deux sens.</translation>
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
   <source>In layer "{layer}", field "{field}" has garbled names, such as {values} (roads: {count}). Set the layer's encoding under Layer Properties &gt; Source.</source>
   <translation>Dans la couche « {layer} », le champ « {field} » a des noms illisibles, comme {values} (routes : {count}). Définissez l’encodage sous Propriétés de la couche &gt; Source.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>In layer "{layer}", field "{field}" has rules that cannot be read, and so are not obeyed (roads: {count}). Use GeoJSON or GeoPackage, which keep them whole.</source>
   <translation>Dans la couche « {layer} », le champ « {field} » a des règles illisibles, qui ne sont donc pas respectées (routes : {count}). Utilisez GeoJSON ou GeoPackage, qui les gardent entières.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>In layer "{layer}", field "{field}" closes no road.</source>
   <translation>Dans la couche « {layer} », le champ « {field} » ne ferme aucune route.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>In layer "{layer}", the name of field "{field}" does not say which way round it is, so "yes" is read as closed. If it means open, say so under "Road status values".</source>
   <translation>Dans la couche « {layer} », le nom du champ « {field} » ne dit pas comment le lire : « oui » est donc lu comme fermée. S’il signifie ouverte, indiquez-le sous « Valeurs d’état des routes ».</translation>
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
   <location filename="../../core/values/status.py" />
   <source>open</source>
   <translation>ouverte</translation>
  </message>
  <message>
   <location filename="../../core/values/status.py" />
   <source>possibly damaged</source>
   <translation>peut-être endommagée</translation>
  </message>
  <message>
   <location filename="../../core/values/status.py" />
   <source>damaged</source>
   <translation>endommagée</translation>
  </message>
  <message>
   <location filename="../../core/values/status.py" />
   <source>closed</source>
   <translation>fermée</translation>
  </message>
  <message>
   <location filename="../../core/values/status_fields.py" />
   <source>In layer "{layer}", field "{field}" closes the roads that have {values} (roads: {count}).</source>
   <translation>Dans la couche « {layer} », le champ « {field} » ferme les routes qui ont {values} (routes : {count}).</translation>
  </message>
  <message>
   <location filename="../../core/values/status_fields.py" />
   <source>In layer "{layer}", field "{field}" has {values}, read as {status} (roads: {count}).</source>
   <translation>Dans la couche « {layer} », le champ « {field} » contient {values}, lu comme {status} (routes : {count}).</translation>
  </message>
  <message>
   <location filename="../../core/values/status_fields.py" />
   <source>In layer "{layer}", field "{field}" has values that are not understood: {values} (features: {count}). To be safe they count as closed. Say what each means under "Road status values".</source>
   <translation>Dans la couche « {layer} », le champ « {field} » a des valeurs non comprises : {values} (entités : {count}). Par prudence, elles comptent comme fermées. Indiquez le sens de chacune sous « Valeurs d’état des routes ».</translation>
  </message>
  <message>
   <location filename="../../core/values/status_fields.py" />
   <source>In layer "{layer}", field "{field}" looks like a status, but these values are not understood: {values} (roads: {count}). Trucks may drive these roads until you say what each means under "Road status values".</source>
   <translation>Dans la couche « {layer} », le champ « {field} » ressemble à un état, mais ces valeurs ne sont pas comprises : {values} (routes : {count}). Les camions peuvent prendre ces routes tant que vous n’indiquez pas le sens de chacune sous « Valeurs d’état des routes ».</translation>
  </message>
  <message>
   <location filename="../../core/values/table.py" />
   <source>Line {line} has {values} values, but there are {names} column names. Put quotation marks around a value that holds a comma, or name every column.</source>
   <translation>La ligne {line} a {values} valeurs, mais il y a {names} noms de colonnes. Mettez entre guillemets toute valeur contenant une virgule, ou nommez chaque colonne.</translation>
  </message>
  <message>
   <location filename="../../core/values/vehicle_limits.py" />
   <source>In layer "{layer}", field "{field}" has limits that cannot be read, and so are not obeyed: {values} (features: {count}). Write them like "7.5 t" or "3.2 m".</source>
   <translation>Dans la couche « {layer} », le champ « {field} » a des limites illisibles, qui ne sont donc pas respectées : {values} (entités : {count}). Écrivez-les comme « 7.5 t » ou « 3.2 m ».</translation>
  </message>
  <message>
   <location filename="../../ui/crs.py" />
   <source>Layer "{layer}" has no CRS, so its place on Earth is unknown. Set it under Layer &gt; Set CRS of Layer.</source>
   <translation>La couche « {layer} » n’a pas de SCR : sa position sur la Terre est inconnue. Définissez-le sous Couche &gt; Définir le SCR des couches.</translation>
  </message>
  <message>
   <location filename="../../ui/editing/figures.py" />
   <source>Edited</source>
   <translation>Modifié</translation>
  </message>
  <message>
   <location filename="../../ui/editing/figures.py" />
   <source>It does not fit your settings.</source>
   <translation>Il ne respecte pas vos paramètres.</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>Re-routing the trucks</source>
   <translation>Recalcul des itinéraires</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>Re-routing the trucks…</source>
   <translation>Recalcul des itinéraires…</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>Cancelled. Nothing was changed.</source>
   <translation>Annulé. Rien n’a été modifié.</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>Undone: {edit}</source>
   <translation>Annulé : {edit}</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>Saving the edited plan</source>
   <translation>Enregistrement du plan modifié</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>It was cancelled.</source>
   <translation>L’opération a été annulée.</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>Saving the edited plan…</source>
   <translation>Enregistrement du plan modifié…</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>&amp;Discard the edits</source>
   <translation>&amp;Abandonner</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>&amp;Back to the plans</source>
   <translation>&amp;Retour aux plans</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>Undo</source>
   <translation>Annuler</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>Redo</source>
   <translation>Rétablir</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>&amp;Save as a new plan</source>
   <translation>&amp;Enregistrer ce nouveau plan</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>Add it to the others, to compare, test and print. They stay as they are.</source>
   <translation>L’ajouter aux autres, pour le comparer, le tester et l’imprimer. Les autres ne changent pas.</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>Tank tool</source>
   <translation>Outil réservoirs</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>Take this up again after using another of the map's tools.</source>
   <translation>Reprenez cet outil après en avoir utilisé un autre sur la carte.</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>Editing a copy of {plan}</source>
   <translation>Modification d’une copie de {plan}</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>Click near a road to add a tank. Drag a tank to move it. Right-click one to remove it. Small white dots are free candidate sites.</source>
   <translation>Cliquez près d’une route pour ajouter un réservoir. Faites-le glisser pour le déplacer. Un clic droit le retire. Les petits points blancs sont des sites candidats libres.</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>The edited plan could not be saved. {why}</source>
   <translation>Le plan modifié n’a pas pu être enregistré. {why}</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>Not saved. {why} Your edits are still here: mend that, and save again.</source>
   <translation>Non enregistré. {why} Vos modifications sont toujours là : corrigez cela, puis enregistrez à nouveau.</translation>
  </message>
  <message>
   <location filename="../../ui/editing/saving.py" />
   <source>"{file}" has changed since it was opened, and is left as it is. The plans are saved in "{other}" instead.</source>
   <translation>« {file} » a changé depuis son ouverture, et reste tel quel. Les plans sont enregistrés dans « {other} ».</translation>
  </message>
  <message>
   <location filename="../../ui/editing/tank_tool.py" />
   <source>There is no tank there. Right-click on a tank to remove it.</source>
   <translation>Il n’y a pas de réservoir ici. Faites un clic droit sur un réservoir pour le retirer.</translation>
  </message>
  <message>
   <location filename="../../ui/editing/tank_tool.py" />
   <source>That is tank {number}. Drag it to move it, or right-click to remove it.</source>
   <translation>C’est le réservoir {number}. Faites-le glisser pour le déplacer, ou faites un clic droit pour le retirer.</translation>
  </message>
  <message>
   <location filename="../../ui/editing/tank_tool.py" />
   <source>The tank was let go outside the map, and stays where it was.</source>
   <translation>Le réservoir a été lâché hors de la carte, et reste à sa place.</translation>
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
   <source>{plan} · from {origin}</source>
   <translation>{plan} · d’après {origin}</translation>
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
   <source>Back to the panel, to close roads or change settings, and plan again.</source>
   <translation>Revenir au panneau pour fermer des routes ou changer les paramètres, puis replanifier.</translation>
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
   <source>&amp;Edit by hand</source>
   <translation>&amp;Modifier</translation>
  </message>
  <message>
   <location filename="../../ui/front/dialog.py" />
   <source>Add, move or remove tanks on the map, in a copy of the selected plan.</source>
   <translation>Ajouter, déplacer ou retirer des réservoirs sur la carte, dans une copie du plan sélectionné.</translation>
  </message>
  <message>
   <location filename="../../ui/front/dialog.py" />
   <source>The next plans start from these tanks. Save the project.</source>
   <translation>Les prochains plans partent de ces réservoirs. Enregistrez le projet.</translation>
  </message>
  <message>
   <location filename="../../ui/front/dialog.py" />
   <source>Saved with the other plans: {plan}.</source>
   <translation>Enregistré avec les autres plans : {plan}.</translation>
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
   <source>Read the {count} warnings in the data report.</source>
   <translation>Lisez les {count} avertissements du rapport de données.</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>Read the warning in the data report.</source>
   <translation>Lisez l’avertissement du rapport de données.</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>From the data report: {warning}</source>
   <translation>Extrait du rapport de données : {warning}</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>Road risk is unknown: there was no hazard data.</source>
   <translation>Le risque routier est inconnu : il n’y avait pas de données d’aléa.</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>No plan can reach {people} of the people.</source>
   <translation>Aucun plan ne peut atteindre {people} des personnes.</translation>
  </message>
  <message>
   <location filename="../../ui/front/shortcuts.py" />
   <source>The compromise nearest to being best at everything, unless a little more driving serves many more people.</source>
   <translation>Le compromis le plus proche d’être le meilleur en tout, sauf si un peu plus de conduite sert bien plus de monde.</translation>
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
   <source>The plan on which the most people can count for water.</source>
   <translation>Le plan où le plus de personnes peuvent compter sur l’eau.</translation>
  </message>
  <message>
   <location filename="../../ui/front/shortcuts.py" />
   <source>The plan that brings the most of the water needed, perhaps to fewer people.</source>
   <translation>Le plan qui apporte la plus grande part de l’eau nécessaire, peut-être à moins de personnes.</translation>
  </message>
  <message>
   <location filename="../../ui/front/shortcuts.py" />
   <source>The plan with the fewest driving hours.</source>
   <translation>Le plan qui a le moins d’heures de conduite.</translation>
  </message>
  <message>
   <location filename="../../ui/front/shortcuts.py" />
   <source>Nearly the most people, then nearly the most water, then the least driving.</source>
   <translation>Presque le plus de personnes, puis presque le plus d’eau, puis le moins de conduite.</translation>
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
   <source>C&amp;hanges</source>
   <translation>C&amp;hangements</translation>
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
   <location filename="../../ui/front/tomorrow.py" />
   <source>The next plans start from this one's tanks, which keep their numbers.</source>
   <translation>Les prochains plans partent des réservoirs de celui-ci, qui gardent leurs numéros.</translation>
  </message>
  <message>
   <location filename="../../ui/front/tomorrow.py" />
   <source>This plan is in use</source>
   <translation>Ce plan est en service</translation>
  </message>
  <message>
   <location filename="../../ui/front/tomorrow.py" />
   <source>Put this plan in &amp;use</source>
   <translation>Mettre en ser&amp;vice</translation>
  </message>
  <message>
   <location filename="../../ui/front/tomorrow.py" />
   <source>Tank</source>
   <translation>Réservoir</translation>
  </message>
  <message>
   <location filename="../../ui/front/tomorrow.py" />
   <source>Action</source>
   <translation>Action</translation>
  </message>
  <message>
   <location filename="../../ui/front/tomorrow.py" />
   <source>Place</source>
   <translation>Lieu</translation>
  </message>
  <message>
   <location filename="../../ui/front/tomorrow.py" />
   <source>People</source>
   <translation>Personnes</translation>
  </message>
  <message>
   <location filename="../../ui/front/tomorrow.py" />
   <source>Tanks to install, remove and keep</source>
   <translation>Réservoirs à installer, retirer et garder</translation>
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
   <source>Band {band} of {bands} was read.</source>
   <translation>La bande {band} sur {bands} a été lue.</translation>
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
   <location filename="../../ui/layers/area.py" />
   <source>Placing the people</source>
   <translation>Localisation de la population</translation>
  </message>
  <message>
   <location filename="../../ui/layers/census.py" />
   <source>Layer "{layer}" has no head count, so each feature counts as one person. The litres and trucks are too few unless that is so: add a field of people.</source>
   <translation>La couche « {layer} » n’a pas de nombre d’habitants : chaque entité compte pour une personne. Si ce n’est pas le cas, litres et camions sont sous-estimés : ajoutez un champ de personnes.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/census.py" />
   <source>Places read from "{layer}": {places}. People in "{field}": {people}.</source>
   <translation>Lieux lus dans « {layer} » : {places}. Personnes dans « {field} » : {people}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/class_tables.py" />
   <source>"{setting}" has "{value}" for "{name}". Give a number from 0 to {most}.</source>
   <translation>« {setting} » contient « {value} » pour « {name} ». Donnez un nombre de 0 à {most}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/class_tables.py" />
   <source>"{setting}" has "{value}" for "{name}". Give one of: {meanings}.</source>
   <translation>« {setting} » contient « {value} » pour « {name} ». Donnez l’une de ces valeurs : {meanings}.</translation>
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
   <location filename="../../ui/layers/fleet.py" />
   <source>"{file}" cannot be read as a table. Save it as .xlsx, .ods or .csv.</source>
   <translation>« {file} » ne peut pas être lu comme une table. Enregistrez-le en .xlsx, .ods ou .csv.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/fleet.py" />
   <source>The table of trucks "{layer}" is empty. Give it a row for each size of truck.</source>
   <translation>La table des camions « {layer} » est vide. Ajoutez une ligne par taille de camion.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/fleet.py" />
   <source>The table of trucks has no truck. Give a count above 0 in some row.</source>
   <translation>La table des camions n’a aucun camion. Donnez un nombre supérieur à 0 sur une ligne.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/fleet.py" />
   <source>{count} × {litres} litres</source>
   <translation>{count} × {litres} litres</translation>
  </message>
  <message>
   <location filename="../../ui/layers/fleet.py" />
   <source>Trucks: {sizes}.</source>
   <translation>Camions : {sizes}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/fleet.py" />
   <source>A truck carries only {litres} litres. If that is in m³, multiply it by 1000.</source>
   <translation>Un camion ne transporte que {litres} litres. S’il s’agit de m³, multipliez par 1000.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/fleet.py" />
   <source>The table of trucks names the source "{source}", which could be several: {sources}. Give each source a name of its own, and use that.</source>
   <translation>La table des camions cite la source « {source} », qui peut en désigner plusieurs : {sources}. Donnez à chaque source un nom distinct, et utilisez-le.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/fleet.py" />
   <source>The table of trucks names the source "{source}", which is none of these: {sources}. Give one's name or feature id, or leave it empty to let the plan choose.</source>
   <translation>La table des camions cite la source « {source} », qui n’est aucune de celles-ci : {sources}. Donnez le nom ou l’id de l’une d’elles, ou laissez vide pour que le plan choisisse.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/input_snapshot.py" />
   <source>The layer for "{role}" is no longer in the project. Choose another.</source>
   <translation>La couche pour « {role} » n’est plus dans le projet. Choisissez-en une autre.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/input_snapshot.py" />
   <source>The people come from the raster "{raster}". Layer "{layer}" is not used.</source>
   <translation>La population vient du raster « {raster} ». La couche « {layer} » n’est pas utilisée.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/input_snapshot.py" />
   <source>There is no source. Under "Sources", choose a layer or click on the map.</source>
   <translation>Il n’y a pas de source. Sous « Sources », choisissez une couche ou cliquez sur la carte.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/input_snapshot.py" />
   <source>Choose a layer for "{role}".</source>
   <translation>Choisissez une couche pour « {role} ».</translation>
  </message>
  <message>
   <location filename="../../ui/layers/input_snapshot.py" />
   <source>"{role}" needs a vector layer, which "{layer}" is not. Choose another.</source>
   <translation>« {role} » demande une couche vecteur, ce que « {layer} » n’est pas. Choisissez-en une autre.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/input_snapshot.py" />
   <source>Layer "{layer}" cannot be read. Repair its data source, or choose another.</source>
   <translation>Impossible de lire la couche « {layer} ». Réparez sa source de données, ou choisissez-en une autre.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/input_snapshot.py" />
   <source>"{role}" needs lines, and layer "{layer}" has none. Choose a layer of lines.</source>
   <translation>« {role} » demande des lignes, et la couche « {layer} » n’en a pas. Choisissez une couche de lignes.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/input_snapshot.py" />
   <source>"{role}" needs polygons, and layer "{layer}" has none. Choose another.</source>
   <translation>« {role} » demande des polygones, et la couche « {layer} » n’en a pas. Choisissez-en une autre.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/input_snapshot.py" />
   <source>"{role}" needs points or polygons, but "{layer}" has lines. Choose another.</source>
   <translation>« {role} » demande des points ou des polygones, mais « {layer} » contient des lignes. Choisissez-en une autre.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/input_snapshot.py" />
   <source>Layer "{layer}" has no geometry that can be read. In GeoJSON, coordinates must be numbers without quotation marks.</source>
   <translation>La couche « {layer} » n’a aucune géométrie lisible. En GeoJSON, les coordonnées doivent être des nombres sans guillemets.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/input_snapshot.py" />
   <source>Layer "{layer}" has no geometry, and no columns of coordinates among these: {fields}. Call them "lon" and "lat". If they are not in degrees, add the file with "Add Delimited Text Layer" and choose their CRS.</source>
   <translation>La couche « {layer} » n’a ni géométrie ni colonnes de coordonnées parmi celles-ci : {fields}. Nommez-les « lon » et « lat ». Si elles ne sont pas en degrés, ajoutez le fichier avec « Ajouter une couche de texte délimité » et choisissez leur SCR.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/input_snapshot.py" />
   <source>Which field of layer "{layer}" counts the people? Choose it under "Head count". These hold numbers: {fields}.</source>
   <translation>Quel champ de la couche « {layer} » compte les personnes ? Choisissez-le sous « Habitants ». Ceux-ci contiennent des nombres : {fields}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/input_snapshot.py" />
   <source>In layer "{layer}", field "{field}" is chosen both as "{other}" and as "{role}". Check which it is.</source>
   <translation>Dans la couche « {layer} », le champ « {field} » est choisi à la fois comme « {other} » et comme « {role} ». Vérifiez ce qu’il est.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/input_snapshot.py" />
   <source>In layer "{layer}", field "{field}" is chosen as "{role}", but seems to hold ids or coordinates. Check the choice.</source>
   <translation>Dans la couche « {layer} », le champ « {field} » est choisi comme « {role} », mais semble contenir des identifiants ou des coordonnées. Vérifiez ce choix.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>These inputs were saved by a newer Relief Tours. Update the plugin.</source>
   <translation>Ces entrées ont été enregistrées par un Relief Tours plus récent. Mettez à jour l’extension.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/layer_snapshot.py" />
   <source>Nothing is selected in layer "{layer}". Select features, or use the whole layer.</source>
   <translation>Rien n’est sélectionné dans la couche « {layer} ». Sélectionnez des entités, ou utilisez toute la couche.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/layer_snapshot.py" />
   <source>Layer "{layer}" has no field "{field}". Choose one of its fields: {fields}.</source>
   <translation>La couche « {layer} » n’a pas de champ « {field} ». Choisissez l’un de ses champs : {fields}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/layer_snapshot.py" />
   <source>Layer "{layer}" has several sets of coordinates, and is placed by {used}. To use others, such as {other}, call them "lon" and "lat".</source>
   <translation>La couche « {layer} » a plusieurs jeux de coordonnées, et est placée d’après {used}. Pour en utiliser d’autres, comme {other}, nommez-les « lon » et « lat ».</translation>
  </message>
  <message>
   <location filename="../../ui/layers/layer_snapshot.py" />
   <source>Layer "{layer}" is filtered by: {filter}</source>
   <translation>La couche « {layer} » est filtrée par : {filter}</translation>
  </message>
  <message>
   <location filename="../../ui/layers/layer_snapshot.py" />
   <source>Only the selected features of layer "{layer}" are used: {count}.</source>
   <translation>Seules les entités sélectionnées de la couche « {layer} » sont utilisées : {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/layer_snapshot.py" />
   <source>Unsaved edits of layer "{layer}" are used.</source>
   <translation>Les modifications non enregistrées de la couche « {layer} » sont utilisées.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/origin.py" />
   <source>Of "{file}", only the layer "{first}" is read. These are not: {others}. Name another with "|layername=" after the path, or merge those that belong together.</source>
   <translation>Dans « {file} », seule la couche « {first} » est lue. Celles-ci ne le sont pas : {others}. Désignez-en une autre avec « |layername= » après le chemin, ou fusionnez celles qui vont ensemble.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/places.py" />
   <source>Layer "{layer}" is placed by {fields}, taken as WGS 84 degrees.</source>
   <translation>La couche « {layer} » est placée d’après {fields}, en degrés WGS 84.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/places.py" />
   <source>Rows of totals in layer "{layer}", which are skipped: {names}.</source>
   <translation>Lignes de totaux de la couche « {layer} », ignorées : {names}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/places.py" />
   <source>Features of layer "{layer}" that have no usable location, and are left out ({count}): {names}. Give them a point, or coordinates in decimal degrees.</source>
   <translation>Entités de la couche « {layer} » sans position utilisable, donc écartées ({count}) : {names}. Donnez-leur un point, ou des coordonnées en degrés décimaux.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/places.py" />
   <source>Names in layer "{layer}" have unreadable letters: {names}. Choose the encoding of its file under Layer Properties &gt; Source, or save the file in UTF-8.</source>
   <translation>Des noms de la couche « {layer} » ont des lettres illisibles : {names}. Choisissez l’encodage de son fichier sous Propriétés de la couche &gt; Source, ou enregistrez le fichier en UTF-8.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/places.py" />
   <source>{name} at "{typed}"</source>
   <translation>{name} à « {typed} »</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>Field "{field}" is for candidate sites, and there are none. Choose their layer, which may be that of the population.</source>
   <translation>Le champ « {field} » concerne les sites candidats, et il n’y en a pas. Choisissez leur couche, qui peut être celle de la population.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>Candidate sites read from "{layer}": {count}.</source>
   <translation>Sites candidats lus dans « {layer} » : {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>In layer "{layer}", field "{field}" has {values}. Give the most people that each site can supply, or leave it empty.</source>
   <translation>Dans la couche « {layer} », le champ « {field} » contient {values}. Donnez le maximum de personnes que chaque site peut servir, ou laissez vide.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>In layer "{layer}", field "{field}" has {values}. Give the litres that a site needs for itself each day, or leave it empty.</source>
   <translation>Dans la couche « {layer} », le champ « {field} » contient {values}. Donnez les litres dont un site a lui-même besoin chaque jour, ou laissez vide.</translation>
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
   <source>Layer "{layer}" has no feature with a location. Check its filter and its coordinates, or choose another layer.</source>
   <translation>La couche « {layer} » n’a aucune entité localisée. Vérifiez son filtre et ses coordonnées, ou choisissez une autre couche.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>In layer "{layer}", field "{field}" has {values}. Put "yes" or 1 where a site must get a tank, and "no", 0 or nothing elsewhere.</source>
   <translation>Dans la couche « {layer} », le champ « {field} » contient {values}. Mettez « oui » ou 1 là où un site doit recevoir un réservoir, et « non », 0 ou rien ailleurs.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population.py" />
   <source>The raster "{raster}" is not used, as the zones are small.</source>
   <translation>Le raster « {raster} » n’est pas utilisé, car les zones sont petites.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population.py" />
   <source>Population</source>
   <translation>Population</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population.py" />
   <source>No place of the population lies in the affected area. Check both layers, or leave the area out.</source>
   <translation>Aucun lieu habité n’est dans la zone touchée. Vérifiez les deux couches, ou n’utilisez pas la zone.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population.py" />
   <source>Places outside the affected area, which are not in need: {count} of {all}.</source>
   <translation>Lieux hors de la zone touchée, qui ne sont pas dans le besoin : {count} sur {all}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population.py" />
   <source>Large zones whose people are spread as in "{raster}": {count}.</source>
   <translation>Grandes zones dont les habitants sont répartis d’après « {raster} » : {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population.py" />
   <source>Large zones whose people are spread along their streets: {count}. Walks are longer for any who live away from them. A "Population raster" places them better.</source>
   <translation>Grandes zones dont les habitants sont répartis le long des rues : {count}. Ceux qui en vivent loin marcheront davantage. Un « Raster de population » les place mieux.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population.py" />
   <source>Large zones with nothing to show where their people live, who are put on one point: {names}. Their walks are longer than shown.</source>
   <translation>Grandes zones où rien n’indique où vivent les habitants, placés en un seul point : {names}. Leur marche est plus longue qu’indiqué.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population.py" />
   <source>People in the parts of zones that lie outside the affected area: {people}.</source>
   <translation>Personnes dans les parties de zones situées hors de la zone touchée : {people}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population_raster.py" />
   <source>The raster "{layer}" is a colour picture, and counts no people. Download the data behind it.</source>
   <translation>Le raster « {layer} » est une image en couleurs, et ne compte pas d’habitants. Téléchargez les données d’origine.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population_raster.py" />
   <source>The raster "{layer}" has no people in the affected area. Check both layers.</source>
   <translation>Le raster « {layer} » n’a aucun habitant dans la zone touchée. Vérifiez les deux couches.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population_raster.py" />
   <source>The raster "{layer}" has no people near the roads. Check both layers.</source>
   <translation>Le raster « {layer} » n’a aucun habitant près des routes. Vérifiez les deux couches.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population_raster.py" />
   <source>People of "{layer}" in the affected area: {people}, in {points} cells of {size}.</source>
   <translation>Habitants de « {layer} » dans la zone touchée : {people}, dans {points} cellules de {size}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population_raster.py" />
   <source>People of "{layer}" near the roads: {people}, in {points} cells of {size}.</source>
   <translation>Habitants de « {layer} » près des routes : {people}, dans {points} cellules de {size}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population_raster.py" />
   <source>The raster "{layer}" may hold a density: it has up to {most} in a cell of {size}. Its values are added up as people in each cell. Use a raster of counts, or give the "Known head count".</source>
   <translation>Le raster « {layer} » contient peut-être une densité : il atteint {most} dans une cellule de {size}. Ses valeurs sont additionnées comme des habitants par cellule. Utilisez un raster d’effectifs, ou donnez la « Population connue ».</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population_raster.py" />
   <source>Every settled cell of "{layer}" has {most}, so it may only mark where people live. If so, give the "Known head count".</source>
   <translation>Chaque cellule habitée de « {layer} » vaut {most} : il ne fait peut-être que marquer les lieux habités. Si oui, donnez la « Population connue ».</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population_raster.py" />
   <source>Cells of "{layer}" with a value that usually means no data, skipped: {blank}.</source>
   <translation>Cellules de « {layer} » dont la valeur signifie d’ordinaire une absence de données, ignorées : {blank}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population_raster.py" />
   <source>Only the first band of "{layer}" is read. Check that it counts everyone.</source>
   <translation>Seule la première bande de « {layer} » est lue. Vérifiez qu’elle compte tout le monde.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population_raster.py" />
   <source>Cells of "{layer}" with a negative value, taken as empty: {count}.</source>
   <translation>Cellules de « {layer} » à valeur négative, prises comme vides : {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population_raster.py" />
   <source>The raster "{layer}" ends short of {share} of the area, and has nobody there. Use one that covers it all.</source>
   <translation>Le raster « {layer} » ne couvre pas {share} de la zone, et n’y compte personne. Utilisez-en un qui la couvre en entier.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population_raster.py" />
   <source>The raster "{layer}" reaches far beyond the roads. Only those near the roads count as in need. Give an "Affected area" to say who is.</source>
   <translation>Le raster « {layer} » s’étend bien au-delà des routes. Seuls les habitants proches des routes comptent comme dans le besoin. Donnez une « Zone touchée » pour préciser qui l’est.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population_raster.py" />
   <source>People of "{layer}" who live beyond the roads, and do not count as in need: {people}. Give an "Affected area" to say who is.</source>
   <translation>Habitants de « {layer} » qui vivent au-delà des routes, et ne comptent pas comme dans le besoin : {people}. Donnez une « Zone touchée » pour préciser qui l’est.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/regions.py" />
   <source>Layer "{layer}" has no polygon, so nobody would be in need. Draw the affected area in it, or leave it out.</source>
   <translation>La couche « {layer} » n’a aucun polygone : personne ne serait dans le besoin. Dessinez-y la zone touchée, ou ne l’utilisez pas.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roads.py" />
   <source>Barriers on the roads that stop trucks, or limit their size: {count}.</source>
   <translation>Barrières sur les routes qui arrêtent les camions, ou limitent leur gabarit : {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roads.py" />
   <source>Layer "{layer}" has features that say "closed" but are no lines, and may shut no road: {count}. Give them as "Closures".</source>
   <translation>La couche « {layer} » a des entités marquées « fermée » qui ne sont pas des lignes, et ne ferment peut-être aucune route : {count}. Donnez-les comme « Fermetures ».</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roads.py" />
   <source>Features read from "{layer}": {count}.</source>
   <translation>Entités lues dans « {layer} » : {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roads.py" />
   <source>Lines left out as railways, rivers, planned roads and the like: {count}.</source>
   <translation>Lignes écartées comme voies ferrées, rivières, routes en projet, etc. : {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roads.py" />
   <source>Points, areas and features with no line to them, dropped: {count}.</source>
   <translation>Points, surfaces et entités sans tracé, ignorés : {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roads.py" />
   <source>Layer "{layer}" has no road that a truck may drive. Check its "Road class" and "Access" fields and the "Speeds by road class", or choose another layer.</source>
   <translation>La couche « {layer} » n’a aucune route ouverte aux camions. Vérifiez ses champs « Classe de route » et « Accès » ainsi que les « Vitesses par classe de route », ou choisissez une autre couche.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Lines to drive and walk. An OpenStreetMap extract works as it is.</source>
   <translation>Lignes où rouler et marcher. Un extrait OpenStreetMap convient tel quel.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Villages, camps, census zones, or a raster of the people in each cell.</source>
   <translation>Villages, camps, zones de recensement, ou raster des habitants par cellule.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Sources</source>
   <translation>Sources</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Where trucks load water. Each feature is one source.</source>
   <translation>Là où les camions chargent l’eau. Chaque entité est une source.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Table of trucks</source>
   <translation>Table des camions</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>A row for each size of truck, with "litres" and "count", and perhaps "name" and "source". It takes the place of "Trucks" and "Truck load".</source>
   <translation>Une ligne par taille de camion, avec « litres » et « count », et au besoin « name » et « source ». Elle remplace « Camions » et « Capacité du camion ».</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Candidate sites</source>
   <translation>Sites candidats</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Where tanks could stand. Without these, any population point could.</source>
   <translation>Là où placer des réservoirs. Sans eux, tout point de population convient.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Tanks that stand but came from no plan of this plugin. They are compared with the new plans, and "Most tanks changed" can keep them.</source>
   <translation>Réservoirs en place qui ne viennent pas d’un plan de cette extension. Ils sont comparés aux nouveaux plans, et « Réservoirs changés max. » permet de les garder.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Closures</source>
   <translation>Fermetures</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Points, lines or areas where no truck can pass.</source>
   <translation>Points, lignes ou zones où aucun camion ne passe.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Affected area</source>
   <translation>Zone touchée</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Polygons outside which nobody is in need.</source>
   <translation>Polygones hors desquels personne n’est dans le besoin.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Population raster</source>
   <translation>Raster de population</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>People in each cell, as from WorldPop or GHSL. It takes the place of population points, or shows where in large zones their people live.</source>
   <translation>Habitants par cellule, comme dans WorldPop ou GHSL. Il remplace les points de population, ou montre où vivent les habitants des grandes zones.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Hazard</source>
   <translation>Aléa</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>The chance of becoming impassable: 0 to 1, 0 to 100%, or low to high.</source>
   <translation>La probabilité de devenir impraticable : de 0 à 1, de 0 à 100%, ou de faible à élevé.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Road class</source>
   <translation>Classe de route</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Gives speeds, and tells roads from footpaths and rivers.</source>
   <translation>Donne les vitesses, et distingue les routes des sentiers et des rivières.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Speed</source>
   <translation>Vitesse</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>In km/h, unless the value or the field's name says mph.</source>
   <translation>En km/h, sauf si la valeur ou le nom du champ indique mph.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Driving minutes</source>
   <translation>Minutes de conduite</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>For the whole feature. They take the place of speeds.</source>
   <translation>Pour l’entité entière. Elles remplacent les vitesses.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>One-way</source>
   <translation>Sens unique</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Without it, trucks drive every road in both directions.</source>
   <translation>Sans lui, les camions prennent toutes les routes dans les deux sens.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Closed</source>
   <translation>Fermée</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>"yes" or "closed" where no truck can pass.</source>
   <translation>« oui » ou « fermé » là où aucun camion ne passe.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Access</source>
   <translation>Accès</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Roads whose access is "no" are for walking only.</source>
   <translation>Les routes dont l’accès vaut « no » sont réservées à la marche.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Bridge</source>
   <translation>Pont</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Bridges are never joined to the roads that they cross.</source>
   <translation>Les ponts ne sont jamais raccordés aux routes qu’ils croisent.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Tunnel</source>
   <translation>Tunnel</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Tunnels are never joined to the roads that they cross.</source>
   <translation>Les tunnels ne sont jamais raccordés aux routes qu’ils croisent.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Road name</source>
   <translation>Nom de la route</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>For drivers' directions and lists of critical roads.</source>
   <translation>Pour les indications aux chauffeurs et les listes de routes critiques.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Head count</source>
   <translation>Habitants</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>How many people live at each place.</source>
   <translation>Combien de personnes vivent en chaque lieu.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Place name</source>
   <translation>Nom du lieu</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>For maps and messages.</source>
   <translation>Pour les cartes et les messages.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Litres a day</source>
   <translation>Litres par jour</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>What each source gives in a day. Empty means no limit.</source>
   <translation>Ce que donne chaque source en un jour. Vide signifie sans limite.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Site name</source>
   <translation>Nom du site</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Must get a tank</source>
   <translation>Réservoir imposé</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>"yes" or 1 for the sites that every plan must use.</source>
   <translation>« oui » ou 1 pour les sites que tout plan doit utiliser.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>The most people that each site can supply. Empty: "Most people at one site".</source>
   <translation>Le maximum de personnes que chaque site peut servir. Vide : « Personnes max. par site ».</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Own litres a day</source>
   <translation>Litres réservés par jour</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>For clinics and the like: they get a tank and these litres, never rationed.</source>
   <translation>Pour les centres de santé, etc. : ils reçoivent un réservoir et ces litres, jamais rationnés.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Hazard scale</source>
   <translation>Échelle de l’aléa</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Say which scale the hazard field has, if its values leave a doubt.</source>
   <translation>Indiquez l’échelle du champ d’aléa, si ses valeurs laissent un doute.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>0 to 1</source>
   <translation>0 à 1</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>0 to 100</source>
   <translation>0 à 100</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Decimal mark</source>
   <translation>Séparateur décimal</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Settles numbers stored as text, where a whole column leaves a doubt.</source>
   <translation>Tranche pour les nombres stockés en texte, quand toute une colonne laisse un doute.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Point: 1,234.5</source>
   <translation>Point : 1,234.5</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Comma: 1.234,5</source>
   <translation>Virgule : 1.234,5</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>One-way letters</source>
   <translation>Lettres de sens unique</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Say what T and F mean in the one-way field, if it has no B.</source>
   <translation>Indiquez ce que signifient T et F dans le champ de sens unique, s’il n’a aucun B.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>F is forward, T is backward</source>
   <translation>F sens direct, T sens inverse</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>T is true, F is false</source>
   <translation>T vrai, F faux</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Speeds by road class</source>
   <translation>Vitesses par classe de route</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>For roads with no speed of their own. 0 is for walking only.</source>
   <translation>Pour les routes sans vitesse propre. 0 signifie à pied seulement.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Class</source>
   <translation>Classe</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>km/h</source>
   <translation>km/h</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Hazards by class</source>
   <translation>Aléas par classe</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>The chance, 0 to 1, that each word or code in the hazard field stands for.</source>
   <translation>La probabilité, de 0 à 1, que représente chaque mot ou code du champ d’aléa.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Road status values</source>
   <translation>Valeurs d’état des routes</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>What each word or code in the roads and closures means: open, possibly damaged, damaged, closed or unknown. Write "field=value" for a value in one field.</source>
   <translation>Le sens de chaque mot ou code des routes et des fermetures : ouverte, peut-être endommagée, endommagée, fermée ou inconnu. Écrivez « champ=valeur » pour une valeur d’un seul champ.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Value</source>
   <translation>Valeur</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Means</source>
   <translation>Signifie</translation>
  </message>
  <message>
   <location filename="../../ui/layers/tables.py" />
   <source>The file "{file}" cannot be read as a table. {why}</source>
   <translation>Le fichier « {file} » ne peut pas être lu comme une table. {why}</translation>
  </message>
  <message>
   <location filename="../../ui/layers/tables.py" />
   <source>Row {line} of "{file}" holds totals, and is skipped.</source>
   <translation>La ligne {line} de « {file} » contient des totaux, et est ignorée.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/tables.py" />
   <source>The file "{file}" is not in UTF-8, and is read as {encoding}. If its names look wrong, save it as "CSV UTF-8".</source>
   <translation>Le fichier « {file} » n’est pas en UTF-8, et est lu en {encoding}. Si ses noms s’affichent mal, enregistrez-le en « CSV UTF-8 ».</translation>
  </message>
  <message>
   <location filename="../../ui/layers/tables.py" />
   <source>Sheets read from "{file}": {read}.</source>
   <translation>Feuilles lues dans « {file} » : {read}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/tables.py" />
   <source>Of "{file}", these sheets are read: {read}. These are not: {others}. If they belong too, copy their rows into one sheet.</source>
   <translation>Dans « {file} », ces feuilles sont lues : {read}. Celles-ci ne le sont pas : {others}. Si elles comptent aussi, copiez leurs lignes dans une seule feuille.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/text_files.py" />
   <source>The file "{file}" is empty. Export or download it again.</source>
   <translation>Le fichier « {file} » est vide. Exportez-le ou téléchargez-le à nouveau.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/text_files.py" />
   <source>The file "{file}" is a raster. If it counts people, give it as "Population raster".</source>
   <translation>Le fichier « {file} » est un raster. S’il compte des habitants, donnez-le comme « Raster de population ».</translation>
  </message>
  <message>
   <location filename="../../ui/layers/text_files.py" />
   <source>The file "{file}" has text before its GeoJSON. Delete that text.</source>
   <translation>Le fichier « {file} » a du texte avant son GeoJSON. Supprimez ce texte.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/text_files.py" />
   <source>QGIS could not read the coordinates of some rows of layer "{layer}", which are left out ({count}). Correct these lines of its file: {lines}.</source>
   <translation>QGIS n’a pas pu lire les coordonnées de certaines lignes de la couche « {layer} », qui sont écartées ({count}). Corrigez ces lignes de son fichier : {lines}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/text_files.py" />
   <source>QGIS may misread some features of "{file}" ({count}). In that file, give each the "type" "Feature", spelled just so.</source>
   <translation>QGIS risque de mal lire certaines entités de « {file} » ({count}). Dans ce fichier, donnez à chacune le « type » « Feature », écrit exactement ainsi.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/water_sources.py" />
   <source>Layer "{layer}" has more than {most} water sources. Use only the selected ones at which trucks load, or click their places on the map.</source>
   <translation>La couche « {layer} » a plus de {most} sources d’eau. N’utilisez qu’une sélection de celles où les camions chargent, ou pointez-les sur la carte.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/water_sources.py" />
   <source>Layer "{layer}" has no source. Add a point, or click its place on the map.</source>
   <translation>La couche « {layer} » n’a pas de source. Ajoutez un point, ou pointez son emplacement sur la carte.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/water_sources.py" />
   <source>In layer "{layer}", field "{field}" has {values}. Give the litres that each source gives in a day, or leave it empty for no limit.</source>
   <translation>Dans la couche « {layer} », le champ « {field} » contient {values}. Donnez les litres que fournit chaque source en un jour, ou laissez vide s’il n’y a pas de limite.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/water_sources.py" />
   <source>The yields come from field "{field}". "Litres a day" is not used.</source>
   <translation>Les débits viennent du champ « {field} ». « Litres par jour » n’est pas utilisé.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/water_sources.py" />
   <source>In layer "{layer}", every source gives 0 litres a day. Give the real yields in field "{field}", or leave them empty for no limit.</source>
   <translation>Dans la couche « {layer} », chaque source donne 0 litre par jour. Donnez les vrais débits dans le champ « {field} », ou laissez-les vides s’il n’y a pas de limite.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/water_sources.py" />
   <source>Water sources, with their litres a day: {sources}.</source>
   <translation>Sources d’eau, avec leurs litres par jour : {sources}.</translation>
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
   <source>Install them with pip, into the Python {version} that this QGIS uses.</source>
   <translation>Installez-les avec pip, dans le Python {version} qu’utilise ce QGIS.</translation>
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
   <source>"Known head count" is still {people}. Is that right for this population?</source>
   <translation>« Population connue » vaut toujours {people}. Est-ce juste pour cette population ?</translation>
  </message>
  <message>
   <location filename="../../ui/panel/choices.py" />
   <source>These settings were the sample's, and are back at their defaults: {names}.</source>
   <translation>Ces paramètres étaient ceux de l’exemple, et sont revenus à leur valeur par défaut : {names}.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/choices.py" />
   <source>Fleet</source>
   <translation>Flotte</translation>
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
   <source>Trucks read from "{file}": {count}.</source>
   <translation>Camions lus dans « {file} » : {count}.</translation>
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
   <location filename="../../ui/panel/fleet_section.py" />
   <source>Count</source>
   <translation>Nb</translation>
  </message>
  <message>
   <location filename="../../ui/panel/fleet_section.py" />
   <source>Litres</source>
   <translation>Litres</translation>
  </message>
  <message>
   <location filename="../../ui/panel/fleet_section.py" />
   <source>Name</source>
   <translation>Nom</translation>
  </message>
  <message>
   <location filename="../../ui/panel/fleet_section.py" />
   <source>Add a size</source>
   <translation>Ajouter une taille</translation>
  </message>
  <message>
   <location filename="../../ui/panel/fleet_section.py" />
   <source>Read a file…</source>
   <translation>Importer…</translation>
  </message>
  <message>
   <location filename="../../ui/panel/fleet_section.py" />
   <source>A spreadsheet with the columns "litres" and "count", and perhaps "name" and "source". It takes the place of these rows.</source>
   <translation>Un tableur avec les colonnes « litres » et « count », et au besoin « name » et « source ». Il remplace ces lignes.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/fleet_section.py" />
   <source>For trucks of several sizes, or tied to one source.</source>
   <translation>Pour des camions de plusieurs tailles, ou affectés à une source.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/fleet_section.py" />
   <source>Spreadsheets</source>
   <translation>Tableurs</translation>
  </message>
  <message>
   <location filename="../../ui/panel/fleet_section.py" />
   <source>Read the table of trucks</source>
   <translation>Lire la table des camions</translation>
  </message>
  <message>
   <location filename="../../ui/panel/fleet_section.py" />
   <source>any</source>
   <translation>au choix</translation>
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
   <source>Plan {number} is in use. Save the project to keep it for tomorrow.</source>
   <translation>Le plan {number} est en service. Enregistrez le projet pour le retrouver demain.</translation>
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
   <source>Click the water sources on the map</source>
   <translation>Pointer les sources d’eau sur la carte</translation>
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
   <source>Click each source. A second click removes it, and a right click ends.</source>
   <translation>Cliquez sur chaque source. Un second clic la retire, et un clic droit termine.</translation>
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
   <source>There is no site there. Click on a tank, or on a feature of "{layer}".</source>
   <translation>Il n’y a pas de site ici. Cliquez sur un réservoir, ou sur une entité de « {layer} ».</translation>
  </message>
  <message>
   <location filename="../../ui/panel/map_tools.py" />
   <source>That feature is not saved yet. Save the edits to "{layer}" first.</source>
   <translation>Cette entité n’est pas encore enregistrée. Enregistrez d’abord les modifications de « {layer} ».</translation>
  </message>
  <message>
   <location filename="../../ui/panel/map_tools.py" />
   <source>Choose the layer of population or of candidate sites first.</source>
   <translation>Choisissez d’abord la couche de population ou de sites candidats.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/map_tools.py" />
   <source>There is no site there. Click on a tank of the last plans.</source>
   <translation>Il n’y a pas de site ici. Cliquez sur un réservoir des derniers plans.</translation>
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
   <source>Choose a layer</source>
   <translation>Choisir une couche</translation>
  </message>
  <message>
   <location filename="../../ui/panel/pickers.py" />
   <source>Clicked: {count}</source>
   <translation>Pointées : {count}</translation>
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
   <location filename="../../ui/panel/settings_form.py" />
   <source>Use the recommended</source>
   <translation>Valeurs conseillées</translation>
  </message>
  <message>
   <location filename="../../ui/panel/setup_tab.py" />
   <source>Sites, closures, affected area</source>
   <translation>Sites, fermetures, zone touchée</translation>
  </message>
  <message>
   <location filename="../../ui/panel/setup_tab.py" />
   <source>Layers</source>
   <translation>Couches</translation>
  </message>
  <message>
   <location filename="../../ui/panel/setup_tab.py" />
   <source>Edit…</source>
   <translation>Modifier…</translation>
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
   <source>Guessed, so please check. Also guessed, further down: {fields}.</source>
   <translation>Deviné : à vérifier. Deviné aussi, plus bas : {fields}.</translation>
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
   <location filename="../../ui/panel/sources_section.py" />
   <source>Yields of the sources</source>
   <translation>Débit des sources</translation>
  </message>
  <message>
   <location filename="../../ui/panel/sources_section.py" />
   <source>A field of the sources' layer. Where it is empty, water has no limit.</source>
   <translation>Un champ de la couche des sources. Là où il est vide, l’eau est sans limite.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/status_table.py" />
   <source>Add a value here.</source>
   <translation>Ajoutez une valeur ici.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/status_table.py" />
   <source>not understood</source>
   <translation>non compris</translation>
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
   <location filename="../../ui/panel/tomorrow.py" />
   <source>Keep the tanks, re-route the trucks</source>
   <translation>Mêmes réservoirs, nouveaux trajets</translation>
  </message>
  <message>
   <location filename="../../ui/panel/tomorrow.py" />
   <source>Tank changes, at most</source>
   <translation>Changements, au plus</translation>
  </message>
  <message>
   <location filename="../../ui/panel/tomorrow.py" />
   <source>Any number of changes</source>
   <translation>Changements sans limite</translation>
  </message>
  <message>
   <location filename="../../ui/panel/tomorrow.py" />
   <source>Start afresh, without this plan</source>
   <translation>Repartir de zéro, sans ce plan</translation>
  </message>
  <message>
   <location filename="../../ui/panel/tomorrow.py" />
   <source>Each tank added or removed is one change, even by a lock or by ruling it out.</source>
   <translation>Chaque réservoir ajouté ou retiré est un changement, même s’il est imposé ou exclu.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/tomorrow.py" />
   <source>The next plans will ignore the tanks in use, and number their own from 1.</source>
   <translation>Les prochains plans ignoreront les réservoirs en service, et numéroteront les leurs à partir de 1.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/tomorrow.py" />
   <source>Start afresh</source>
   <translation>Repartir de zéro</translation>
  </message>
  <message>
   <location filename="../../ui/panel/tomorrow.py" />
   <source>In use: plan {number} of "{file}". Tanks: {count}.</source>
   <translation>En service : plan {number} de « {file} ». Réservoirs : {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/tomorrow.py" />
   <source>In use: the tanks of layer "{layer}".</source>
   <translation>En service : les réservoirs de la couche « {layer} ».</translation>
  </message>
  <message>
   <location filename="../../ui/panel/tomorrow.py" />
   <source>The tanks in use are kept. See "Adjust".</source>
   <translation>Les réservoirs en service sont gardés. Voir « Ajuster ».</translation>
  </message>
  <message>
   <location filename="../../ui/panel/tomorrow.py" />
   <source>The tanks in use may all change. See "Adjust".</source>
   <translation>Tous les réservoirs en service peuvent changer. Voir « Ajuster ».</translation>
  </message>
  <message>
   <location filename="../../ui/panel/tomorrow.py" />
   <source>Tanks in use that may change: {count}. See "Adjust".</source>
   <translation>Réservoirs en service pouvant changer : {count}. Voir « Ajuster ».</translation>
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
   <location filename="../../ui/previous_plan.py" />
   <source>The plans start from the plan in use. Its tanks: {count}.</source>
   <translation>Les plans partent du plan en service. Ses réservoirs : {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/previous_plan.py" />
   <source>The previous plan is plan {number} of "{file}". Its tanks: {count}.</source>
   <translation>Le plan précédent est le plan {number} de « {file} ». Ses réservoirs : {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/previous_plan.py" />
   <source>The suggested plan is taken for the one on the ground. If another was sent out, give its number under "Number of the previous plan".</source>
   <translation>Le plan suggéré est supposé être celui du terrain. Si un autre a été envoyé, donnez son numéro sous « Numéro du plan précédent ».</translation>
  </message>
  <message>
   <location filename="../../ui/previous_plan.py" />
   <source>"Most tanks changed" is not used: there is no previous plan and no tank in use.</source>
   <translation>« Réservoirs changés max. » n’est pas utilisé : il n’y a ni plan précédent ni réservoir en service.</translation>
  </message>
  <message>
   <location filename="../../ui/previous_plan.py" />
   <source>The tanks of layer "{layer}" are the previous plan, and keep their numbers.</source>
   <translation>Les réservoirs de la couche « {layer} » forment le plan précédent, et gardent leurs numéros.</translation>
  </message>
  <message>
   <location filename="../../ui/previous_plan.py" />
   <source>The tanks of layer "{layer}" are the previous plan, numbered in its order. For other numbers, give each tank its own in a field "tank".</source>
   <translation>Les réservoirs de la couche « {layer} » forment le plan précédent, numérotés dans son ordre. Pour d’autres numéros, donnez à chacun le sien dans un champ « tank ».</translation>
  </message>
  <message>
   <location filename="../../ui/printing/background.py" />
   <source>{name} (faded for print)</source>
   <translation>{name} (estompé pour l’impression)</translation>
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
   <source>A PDF with maps, directions and waybills for each truck, GPX and KML files, the schedule as a spreadsheet, and a project for QGIS and QField. None of it needs the network or this plugin.</source>
   <translation>Un PDF avec cartes, indications et bons de livraison pour chaque camion, des fichiers GPX et KML, le planning en tableur, et un projet pour QGIS et QField. Rien de cela ne demande internet ni cette extension.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Empty leaves a box to fill in by hand</source>
   <translation>Si vide, une case à remplir à la main</translation>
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
   <source>Dispatcher's telephone</source>
   <translation>Téléphone du répartiteur</translation>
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
   <source>Leave {source} at {time}</source>
   <translation>Quittez {source} à {time}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/gps.py" />
   <source>Truck {truck}, backup {letter}</source>
   <translation>Camion {truck}, secours {letter}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/gps.py" />
   <source>Closed road {number}</source>
   <translation>Route fermée {number}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/gps.py" />
   <source>Closed roads: do not drive</source>
   <translation>Routes fermées : ne pas emprunter</translation>
  </message>
  <message>
   <location filename="../../ui/printing/gps.py" />
   <source>Sources and tanks</source>
   <translation>Sources et réservoirs</translation>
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
   <source>Bladders</source>
   <translation>Bladders</translation>
  </message>
  <message>
   <location filename="../../ui/printing/gps.py" />
   <source>Taps</source>
   <translation>Robinets</translation>
  </message>
  <message>
   <location filename="../../ui/printing/gps.py" />
   <source>Closed road</source>
   <translation>Route fermée</translation>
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
   <source>Data credits</source>
   <translation>Sources des données</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Distance, all trucks</source>
   <translation>Distance totale</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Who gets water</source>
   <translation>Qui reçoit de l’eau</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Where the trucks go</source>
   <translation>Où vont les camions</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Truck</source>
   <translation>Camion</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Load</source>
   <translation>Capacité</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Trips</source>
   <translation>Rotations</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Fuel (l)</source>
   <translation>Carb. (l)</translation>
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
   <location filename="../../ui/printing/pack.py" />
   <source>Finding directions and backup routes</source>
   <translation>Calcul des indications et des itinéraires de secours</translation>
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
   <location filename="../../ui/printing/route_block.py" />
   <source>{heading} (continued)</source>
   <translation>{heading} (suite)</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>{trips}: {count} tanks · {distance} in all</source>
   <translation>{trips} : {count} réservoirs · {distance} en tout</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>{trips}: tanks {tanks} · {distance} in all</source>
   <translation>{trips} : réservoirs {tanks} · {distance} en tout</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>{trips}: tank {tanks} · {distance} there and back</source>
   <translation>{trips} : réservoir {tanks} · {distance} aller-retour</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>{trips}: tank {tanks}, which stands at the source</source>
   <translation>{trips} : réservoir {tanks}, situé à la source</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>Warning {letter}</source>
   <translation>Alerte {letter}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>To tank {number}</source>
   <translation>Vers réservoir {number}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>Back to</source>
   <translation>Retour à</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>same place</source>
   <translation>même endroit</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>hazard {chance}</source>
   <translation>aléa {chance}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>Trip</source>
   <translation>Rotation</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>Due</source>
   <translation>Prévu</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>Deliver to</source>
   <translation>Livrer à</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>Done</source>
   <translation>Fait</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>Arrived</source>
   <translation>Arrivé</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>Given (l)</source>
   <translation>Livré (l)</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>Chlorine (mg/l)</source>
   <translation>Chlore (mg/l)</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>Signature</source>
   <translation>Signature</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>Rest here until {time}</source>
   <translation>Pause ici jusqu’à {time}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_maps.py" />
   <source>All of the day's trips</source>
   <translation>Toutes les rotations du jour</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_maps.py" />
   <source>{place} · {distance} across</source>
   <translation>{place} · {distance} de large</translation>
  </message>
  <message>
   <location filename="../../ui/printing/source_sheet.py" />
   <source>Loading at {source}</source>
   <translation>Chargement à {source}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/source_sheet.py" />
   <source>Attendant</source>
   <translation>Responsable</translation>
  </message>
  <message>
   <location filename="../../ui/printing/source_sheet.py" />
   <source>Up to {count} trucks load here at once. With fewer filling points they will queue, and run later than their sheets say.</source>
   <translation>Jusqu’à {count} camions chargent ici en même temps. Avec moins de points de remplissage, ils attendront, et prendront du retard sur leurs feuilles de route.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/source_sheet.py" />
   <source>Loads</source>
   <translation>Chargements</translation>
  </message>
  <message>
   <location filename="../../ui/printing/source_sheet.py" />
   <source>Litres by truck</source>
   <translation>Litres en camion</translation>
  </message>
  <message>
   <location filename="../../ui/printing/source_sheet.py" />
   <source>Litres on foot</source>
   <translation>Litres à pied</translation>
  </message>
  <message>
   <location filename="../../ui/printing/source_sheet.py" />
   <source>Yield (litres)</source>
   <translation>Débit (litres)</translation>
  </message>
  <message>
   <location filename="../../ui/printing/source_sheet.py" />
   <source>Loading at once</source>
   <translation>En même temps</translation>
  </message>
  <message>
   <location filename="../../ui/printing/source_sheet.py" />
   <source>Load at</source>
   <translation>Charger à</translation>
  </message>
  <message>
   <location filename="../../ui/printing/source_sheet.py" />
   <source>Leave</source>
   <translation>Partir à</translation>
  </message>
  <message>
   <location filename="../../ui/printing/source_sheet.py" />
   <source>Left at</source>
   <translation>Parti à</translation>
  </message>
  <message>
   <location filename="../../ui/printing/source_sheet.py" />
   <source>Litres loaded</source>
   <translation>Litres chargés</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Schedule</source>
   <translation>Planning</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Install and remove</source>
   <translation>Installer et retirer</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Cluster report</source>
   <translation>Rapport cluster</translation>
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
   <source>Litres on the sheet</source>
   <translation>Litres sur la feuille</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Shift (min)</source>
   <translation>Journée (min)</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Rest from</source>
   <translation>Début de pause</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Rest until</source>
   <translation>Fin de pause</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>To do</source>
   <translation>À faire</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Sector</source>
   <translation>Secteur</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Activity</source>
   <translation>Activité</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Litres per person</source>
   <translation>Litres par personne</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>WASH</source>
   <translation>EHA</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Water trucking</source>
   <translation>Eau par camion-citerne</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Fetched on foot</source>
   <translation>Collecte à pied</translation>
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
   <source>Its row could not be read</source>
   <translation>Sa ligne n’a pas pu être lue</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Reason</source>
   <translation>Motif</translation>
  </message>
  <message>
   <location filename="../../ui/printing/tables.py" />
   <source>Date</source>
   <translation>Date</translation>
  </message>
  <message>
   <location filename="../../ui/printing/tank_list.py" />
   <source>Tank list</source>
   <translation>Liste des réservoirs</translation>
  </message>
  <message>
   <location filename="../../ui/printing/tank_list.py" />
   <source>Litres are for one day. Bladders of {litres} litres hold what must be stored at once, if people draw evenly over {time}. People per tap: at most {people}.</source>
   <translation>Les litres sont pour un jour. Les bladders (citernes souples) de {litres} litres contiennent ce qu’il faut stocker à la fois, si le puisage est régulier pendant {time}. Personnes par robinet : {people} au plus.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/tank_list.py" />
   <source>To install and remove</source>
   <translation>À installer et à retirer</translation>
  </message>
  <message>
   <location filename="../../ui/printing/tank_list.py" />
   <source>Places without water</source>
   <translation>Lieux sans eau</translation>
  </message>
  <message>
   <location filename="../../ui/printing/tank_list.py" />
   <source>Where the tanks stand</source>
   <translation>Emplacement des réservoirs</translation>
  </message>
  <message>
   <location filename="../../ui/printing/tank_list.py" />
   <source>Latitude, longitude</source>
   <translation>Latitude, longitude</translation>
  </message>
  <message>
   <location filename="../../ui/printing/tank_list.py" />
   <source>First water</source>
   <translation>1re livraison</translation>
  </message>
  <message>
   <location filename="../../ui/printing/tank_list.py" />
   <source>Total</source>
   <translation>Total</translation>
  </message>
  <message>
   <location filename="../../ui/printing/tank_list.py" />
   <source>stands for {sites} sites of up to {people} people</source>
   <translation>équivaut à {sites} sites de {people} personnes au plus</translation>
  </message>
  <message>
   <location filename="../../ui/printing/tank_list.py" />
   <source>Why they get no water</source>
   <translation>Pourquoi ils n’ont pas d’eau</translation>
  </message>
  <message>
   <location filename="../../ui/printing/tank_list.py" />
   <source>Further places, all listed in the spreadsheet: {count}</source>
   <translation>Autres lieux, tous listés dans le tableur : {count}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Driver</source>
   <translation>Chauffeur</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Number plate</source>
   <translation>Immatriculation</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Each trip has a map, directions and boxes to sign. In the directions, make the turn, then stay on that road for the distance.</source>
   <translation>Chaque rotation a une carte, des indications et des cases à signer. Dans les indications, tournez, puis suivez cette route sur la distance donnée.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>The day</source>
   <translation>La journée</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Hazard warnings: the stretches with the highest chance of being blocked</source>
   <translation>Alertes de danger : les passages qui risquent le plus d’être bloqués</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Loads at</source>
   <translation>Charge à</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Distance</source>
   <translation>Distance</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Back</source>
   <translation>Retour</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Way</source>
   <translation>Trajet</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>as trip {number}</source>
   <translation>comme la rotation {number}</translation>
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
   <source>First trip (0 for the whole day)</source>
   <translation>Première rotation (0 pour toute la journée)</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_tables.py" />
   <source>Site (id)</source>
   <translation>Site (id)</translation>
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
   <source>Street names for the sheets</source>
   <translation>Noms de rues pour les feuilles</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_tables.py" />
   <source>Places for the sheets</source>
   <translation>Lieux pour les feuilles</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_tables.py" />
   <source>Other roads</source>
   <translation>Autres routes</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_tables.py" />
   <source>Other roads, for wide maps</source>
   <translation>Autres routes, pour les cartes larges</translation>
  </message>
  <message>
   <location filename="../../ui/printing/warning_words.py" />
   <source>Bridge on {road}</source>
   <translation>Pont sur {road}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/warning_words.py" />
   <source>Bridge {where}</source>
   <translation>Pont {where}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/warning_words.py" />
   <source>Road {where}</source>
   <translation>Route {where}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/warning_words.py" />
   <source>To tanks {number}</source>
   <translation>Vers réservoirs {number}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/warning_words.py" />
   <source>On the way back</source>
   <translation>Au retour</translation>
  </message>
  <message>
   <location filename="../../ui/printing/warning_words.py" />
   <source>Warning {letter} ({chance}): {road}</source>
   <translation>Alerte {letter} ({chance}) : {road}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/warning_words.py" />
   <source>There is no way round</source>
   <translation>Il n’y a pas de détour</translation>
  </message>
  <message>
   <location filename="../../ui/printing/warning_words.py" />
   <source>Turn back and call the dispatcher.</source>
   <translation>Faites demi-tour et appelez le répartiteur.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/warning_words.py" />
   <source>The backup adds {time}, and its worst road has a hazard of {chance}</source>
   <translation>L’itinéraire de secours ajoute {time}, et sa pire route a un aléa de {chance}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/warning_words.py" />
   <source>The backup adds no time, and its worst road has a hazard of {chance}</source>
   <translation>L’itinéraire de secours n’ajoute pas de temps, et sa pire route a un aléa de {chance}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/warning_words.py" />
   <source>That is riskier than your own road: ask the dispatcher first.</source>
   <translation>C’est plus risqué que votre route : demandez d’abord au répartiteur.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/warning_words.py" />
   <source>Coming the other way: {directions}</source>
   <translation>Dans l’autre sens : {directions}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/warning_words.py" />
   <source>Leave your route at {place}.</source>
   <translation>Quittez votre itinéraire à {place}.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/warning_words.py" />
   <source>Rejoin it at {place}.</source>
   <translation>Reprenez votre itinéraire à {place}.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/without_water.py" />
   <source>Rows whose location could not be read ({names})</source>
   <translation>Lignes dont la localisation est illisible ({names})</translation>
  </message>
  <message>
   <location filename="../../ui/printing/without_water.py" />
   <source>People who get no water in this plan: {people}.</source>
   <translation>Personnes sans eau dans ce plan : {people}.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/without_water.py" />
   <source>Not counted, as their number of people could not be read: {names}.</source>
   <translation>Non comptés, car leur nombre d’habitants est illisible : {names}.</translation>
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
   <source>Times are estimates. No queue or traffic is counted.</source>
   <translation>Les heures sont estimées. Ni attente ni circulation ne sont comptées.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>The sheets round each delivery so that it can be metered. Their totals may differ a little from the plan's.</source>
   <translation>Les feuilles arrondissent chaque livraison pour qu’elle puisse être mesurée. Leurs totaux peuvent différer un peu de ceux du plan.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>No font on this computer has the letters of some names, which print as boxes: {names}. Install a font for their script, such as Noto Sans, and make the pack again.</source>
   <translation>Aucune police de cet ordinateur n’a les lettres de certains noms, qui s’impriment en carrés : {names}. Installez une police pour leur écriture, comme Noto Sans, et recréez le kit.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>{time}: {litres} litres</source>
   <translation>{time} : {litres} litres</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>Fuel at {rate} l/100 km</source>
   <translation>Carb. {rate} l/100 km</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>Trip {numbers}</source>
   <translation>Rotation {numbers}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>Trips {numbers}</source>
   <translation>Rotations {numbers}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>Rest from {start} to {end} ({place})</source>
   <translation>Pause de {start} à {end} ({place})</translation>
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
   <source>Plans the area with each of the six risk measures, and again with safer detours where those apply: eight runs, each with the whole search time.

The report shows how many people each measure's suggested plan supplies, and how many can count on it if roads fail. It then judges all plans by the worst hazard that their trucks meet: each measure's range, a chart, and the share of its plans that another's equal or beat.</source>
   <translation>Planifie la zone avec chacune des six mesures du risque, puis avec des détours plus sûrs là où ils s’appliquent : huit calculs, chacun avec toute la durée de recherche.

Le rapport montre combien de personnes le plan suggéré de chaque mesure approvisionne, et combien peuvent y compter si des routes sont coupées. Il juge ensuite tous les plans selon le pire aléa que rencontrent leurs camions : la plage de chaque mesure, un graphique, et la part de ses plans que ceux d’une autre égalent ou battent.</translation>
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
   <source>Finds where to put water tanks and which roads trucks should take, weighing the risk that people go without, their walk to water, and driving time.

Give roads, population, water sources and the trucks at hand. Fields that you leave empty are guessed, and the log says how the data was read.

The output GeoPackage holds every plan that no other plan beats on all three counts. Open it in the Relief Tours panel to compare them.</source>
   <translation>Trouve où placer les réservoirs d’eau et quelles routes les camions doivent prendre, en pesant le risque que des personnes manquent d’eau, leur marche jusqu’à l’eau et le temps de conduite.

Indiquez des routes, une population, des sources d’eau et les camions disponibles. Les champs laissés vides sont devinés, et le journal dit comment les données ont été lues.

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

It gives the share of all people in need who can count on water, if trucks keep their routes and if they may detour, and each tank's chance of being cut off.

The output ranks the sections by the people who depend on them, marks bridges and those with no way round, and holds backup routes for the riskiest stretches.</source>
   <translation>Montre ce qu’un plan livre encore quand des routes sont coupées : ensemble quand l’eau monte, ce qui convient aux inondations, et chacune séparément, ce qui convient aux répliques.

Donne la part de toutes les personnes dans le besoin qui peuvent compter sur l’eau, si les camions gardent leur itinéraire et s’ils peuvent faire un détour, et la probabilité que chaque réservoir soit isolé.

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
   <source>Field "{field}" of layer "{layer}" is not used. To use it, choose it as "{role}".</source>
   <translation>Le champ « {field} » de la couche « {layer} » n’est pas utilisé. Pour l’utiliser, choisissez-le comme « {role} ».</translation>
  </message>
  <message>
   <location filename="../../ui/processing/input_parameters.py" />
   <source>Fields guessed in layer "{layer}": {fields}.</source>
   <translation>Champs devinés dans la couche « {layer} » : {fields}.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/saved_plan.py" />
   <source>All files</source>
   <translation>Tous les fichiers</translation>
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
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>Or several sources' places</source>
   <translation>Ou l’emplacement de plusieurs sources</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>Or the trucks, typed in</source>
   <translation>Ou les camions, saisis ici</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>Or a source's place</source>
   <translation>Ou l’emplacement d’une source</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>A point on the map, in place of the sources' layer.</source>
   <translation>Un point sur la carte, à la place de la couche des sources.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>Its litres a day (0: no limit)</source>
   <translation>Ses litres par jour (0 : sans limite)</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>For that point, or for each source of a layer without such a field.</source>
   <translation>Pour ce point, ou pour chaque source d’une couche sans un tel champ.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>In WGS 84 degrees. Empty litres mean no limit.</source>
   <translation>En degrés WGS 84. Des litres vides signifient sans limite.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>A row for each size of truck, in place of a layer.</source>
   <translation>Une ligne par taille de camion, à la place d’une couche.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>Previous plans</source>
   <translation>Plans précédents</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>An earlier result. The tanks of its plan keep their numbers.</source>
   <translation>Un résultat antérieur. Les réservoirs de son plan gardent leurs numéros.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>Number of the previous plan</source>
   <translation>Numéro du plan précédent</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>The one that is on the ground. -1 takes the suggested one.</source>
   <translation>Celui qui est sur le terrain. -1 prend le plan suggéré.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>Plan in use</source>
   <translation>Plan en service</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>Plan {number} of which result? Choose its file under "Previous plans".</source>
   <translation>Le plan {number} de quel résultat ? Choisissez son fichier sous « Plans précédents ».</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>"{layer}" has {values} for "{field}". Give a number, or nothing for no limit.</source>
   <translation>« {layer} » contient {values} pour « {field} ». Donnez un nombre, ou rien s’il n’y a pas de limite.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>The source's place is not a longitude and latitude. Give its CRS too, as in "695000,7806000 [EPSG:32736]".</source>
   <translation>L’emplacement de la source n’est pas une longitude et une latitude. Donnez aussi son SCR, comme dans « 695000,7806000 [EPSG:32736] ».</translation>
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
   <location filename="../../ui/raster_reading.py" />
   <source>The raster "{layer}" is damaged or cut short. Copy or download it again. GDAL says: {reason}</source>
   <translation>Le raster « {layer} » est endommagé ou tronqué. Copiez-le ou téléchargez-le à nouveau. GDAL indique : {reason}</translation>
  </message>
  <message>
   <location filename="../../ui/raster_reading.py" />
   <source>The raster "{layer}" is not laid on a map grid. Georeference it, or run "Warp (reproject)" on it.</source>
   <translation>Le raster « {layer} » n’est pas calé sur une grille cartographique. Géoréférencez-le, ou appliquez-lui « Projection (warp) ».</translation>
  </message>
  <message>
   <location filename="../../ui/rasters.py" />
   <source>The raster cannot be opened. Choose one such as a GeoTIFF.</source>
   <translation>Impossible d’ouvrir le raster. Choisissez par exemple un GeoTIFF.</translation>
  </message>
  <message>
   <location filename="../../ui/rasters.py" />
   <source>Layer "{layer}" is a map service, which gives pictures and not values. Download its data as a GeoTIFF.</source>
   <translation>La couche « {layer} » est un service cartographique, qui fournit des images et non des valeurs. Téléchargez ses données en GeoTIFF.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/folders.py" />
   <source>"{file}" is a file. Choose a folder.</source>
   <translation>« {file} » est un fichier. Choisissez un dossier.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/folders.py" />
   <source>"{folder}" is a whole drive. Choose a new folder on it.</source>
   <translation>« {folder} » est un lecteur entier. Choisissez-y un nouveau dossier.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/folders.py" />
   <source>The folder "{folder}" holds files that Relief Tours did not write, such as "{file}". Choose a new or empty folder.</source>
   <translation>Le dossier « {folder} » contient des fichiers que Relief Tours n’a pas écrits, comme « {file} ». Choisissez un dossier nouveau ou vide.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/geopackage.py" />
   <source>{cause} Nothing is lost: the plans are saved in "{file}" instead.</source>
   <translation>{cause} Rien n’est perdu : les plans sont enregistrés dans « {file} ».</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/geopackage.py" />
   <source>There is no file "{file}". Choose a GeoPackage that a run of plans wrote.</source>
   <translation>Le fichier « {file} » n’existe pas. Choisissez un GeoPackage écrit par une planification.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/geopackage.py" />
   <source>"{file}" holds only the map layers of one plan. Open the result that it came from, whose name is the start of this one, up to " - ".</source>
   <translation>« {file} » ne contient que les couches d’un seul plan. Ouvrez le résultat dont il provient : son nom est le début de celui-ci, jusqu’à «  -  ».</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/geopackage.py" />
   <source>"{file}" was written by a newer Relief Tours. Update the plugin to open it.</source>
   <translation>« {file} » a été écrit par un Relief Tours plus récent. Mettez à jour l’extension pour l’ouvrir.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/geopackage.py" />
   <source>"{file}" is not a Relief Tours result. Choose the GeoPackage that a run of plans wrote, not its inputs or layers exported from it.</source>
   <translation>« {file} » n’est pas un résultat de Relief Tours. Choisissez le GeoPackage écrit par une planification, non ses entrées ni des couches exportées.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/geopackage.py" />
   <source>"{file}" cannot be opened: it is in use, or you may not read it. Close other programs that use it, or open a copy.</source>
   <translation>Impossible d’ouvrir « {file} » : il est en cours d’utilisation, ou vous n’avez pas le droit de le lire. Fermez les autres programmes qui l’utilisent, ou ouvrez une copie.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/geopackage.py" />
   <source>"{file}" is damaged, perhaps by an unfinished copy. Copy it again, or plan again.</source>
   <translation>« {file} » est endommagé, peut-être par une copie inachevée. Copiez-le à nouveau, ou replanifiez.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/geopackage.py" />
   <source>Suggested plan {number}: {layer}</source>
   <translation>Plan suggéré {number} : {layer}</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/layer_files.py" />
   <source>"{file}" has the name of one of the inputs, and they would share their style and other files. Choose another name.</source>
   <translation>« {file} » porte le nom d’une des entrées, et ils partageraient leur style et d’autres fichiers. Choisissez un autre nom.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/layer_files.py" />
   <source>QGIS writes no layers to files such as "{file}". End the name with .gpkg.</source>
   <translation>QGIS n’écrit pas de couches dans des fichiers comme « {file} ». Terminez le nom par .gpkg.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/output.py" />
   <source>{cause} Nothing is lost: the output is saved as "{file}" instead.</source>
   <translation>{cause} Rien n’est perdu : le résultat est enregistré sous « {file} ».</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/output.py" />
   <source>"{file}" holds one of the inputs, and would be lost. Choose another name.</source>
   <translation>« {file} » contient une des entrées, qui serait perdue. Choisissez un autre nom.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/output.py" />
   <source>"{file}" is a folder. Give a file name.</source>
   <translation>« {file} » est un dossier. Donnez un nom de fichier.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/output.py" />
   <source>"{file}" exists and is not an earlier output of this tool, so it is left as it is. Choose another name, or delete that file first.</source>
   <translation>« {file} » existe et n’est pas un ancien résultat de cet outil : il est donc laissé tel quel. Choisissez un autre nom, ou supprimez d’abord ce fichier.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/output.py" />
   <source>"{file}" holds data that was added to it ({names}), which would be lost. Choose another name.</source>
   <translation>« {file} » contient des données qui y ont été ajoutées ({names}), et qui seraient perdues. Choisissez un autre nom.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/output.py" />
   <source>The folder "{folder}" does not exist. Create it, or choose another.</source>
   <translation>Le dossier « {folder} » n’existe pas. Créez-le, ou choisissez-en un autre.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/output.py" />
   <source>"{file}" is read-only. Choose another name, or allow writing to it.</source>
   <translation>« {file} » est en lecture seule. Choisissez un autre nom, ou autorisez l’écriture.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/output.py" />
   <source>"{file}" is open in a spreadsheet program: close it, then try again. If it is not open anywhere, delete the hidden file "{lock}" beside it.</source>
   <translation>« {file} » est ouvert dans un tableur : fermez-le, puis réessayez. S’il n’est ouvert nulle part, supprimez le fichier caché « {lock} » situé à côté.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/output.py" />
   <source>"{file}" cannot be written: its folder is read-only, or another program is using it. Close that program, or choose another folder.</source>
   <translation>Impossible d’écrire « {file} » : son dossier est en lecture seule, ou un autre programme l’utilise. Fermez ce programme, ou choisissez un autre dossier.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/output.py" />
   <source>"{file}" cannot be written ({cause}). Check that the drive is connected and has room, or choose another folder or name.</source>
   <translation>Impossible d’écrire « {file} » ({cause}). Vérifiez que le lecteur est branché et a de la place, ou choisissez un autre dossier ou un autre nom.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/output.py" />
   <source>There is no room for "{file}": the disk is full. Free space, or choose another.</source>
   <translation>Pas de place pour « {file} » : le disque est plein. Libérez de l’espace, ou choisissez-en un autre.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/output.py" />
   <source>"{file}" is open in this project or in another program. Remove its layers or close that program, or choose another name, such as "{free}".</source>
   <translation>« {file} » est ouvert dans ce projet ou dans un autre programme. Retirez ses couches ou fermez ce programme, ou choisissez un autre nom, comme « {free} ».</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/store.py" />
   <source>QGIS cannot open "{table}" in "{file}". Write it again under another name.</source>
   <translation>QGIS ne peut pas ouvrir « {table} » dans « {file} ». Écrivez-le à nouveau sous un autre nom.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/store.py" />
   <source>a table could not be made</source>
   <translation>une table n’a pas pu être créée</translation>
  </message>
  <message>
   <location filename="../../ui/results/maps/comparison.py" />
   <source>{plan} only</source>
   <translation>{plan} seulement</translation>
  </message>
  <message>
   <location filename="../../ui/results/maps/comparison.py" />
   <source>Both plans</source>
   <translation>Les deux plans</translation>
  </message>
  <message>
   <location filename="../../ui/results/maps/comparison.py" />
   <source>Roads driven</source>
   <translation>Routes parcourues</translation>
  </message>
  <message>
   <location filename="../../ui/results/maps/plan_map.py" />
   <source>{plan} (falls short)</source>
   <translation>{plan} (non conforme)</translation>
  </message>
  <message>
   <location filename="../../ui/results/styles/points.py" />
   <source>Up to {time}</source>
   <translation>Jusqu’à {time}</translation>
  </message>
  <message>
   <location filename="../../ui/results/styles/points.py" />
   <source>Beyond the limit of {time}</source>
   <translation>Au-delà de la limite de {time}</translation>
  </message>
  <message>
   <location filename="../../ui/results/styles/points.py" />
   <source>No water: {people_and_why}</source>
   <translation>Sans eau : {people_and_why}</translation>
  </message>
  <message>
   <location filename="../../ui/results/styles/points.py" />
   <source>{people} without water</source>
   <translation>{people} sans eau</translation>
  </message>
  <message>
   <location filename="../../ui/results/styles/points.py" />
   <source>People not served</source>
   <translation>Personnes non desservies</translation>
  </message>
  <message>
   <location filename="../../ui/results/styles/points.py" />
   <source>No people recorded</source>
   <translation>Aucun habitant recensé</translation>
  </message>
  <message>
   <location filename="../../ui/results/styles/routes.py" />
   <source>Trucks {numbers}</source>
   <translation>Camions {numbers}</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/changes.py" />
   <source>Action (code)</source>
   <translation>Action (code)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/changes.py" />
   <source>Tanks to install, keep and remove</source>
   <translation>Réservoirs à installer, garder et retirer</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/changes.py" />
   <source>Remove {number}</source>
   <translation>Retirer {number}</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/closed_roads.py" />
   <source>Signed on the map</source>
   <translation>Signalée sur la carte</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/closed_roads.py" />
   <source>Closed roads</source>
   <translation>Routes fermées</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/faults.py" />
   <source>Rank</source>
   <translation>Rang</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/faults.py" />
   <source>Road cut off (m)</source>
   <translation>Route isolée (m)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/faults.py" />
   <source>What is wrong</source>
   <translation>Ce qui ne va pas</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Source (id)</source>
   <translation>Source (id)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Yield a day (litres)</source>
   <translation>Débit par jour (litres)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Drawn a day (litres)</source>
   <translation>Prélevé par jour (litres)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Trucks that load here</source>
   <translation>Camions qui chargent ici</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Use</source>
   <translation>Utilisation</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Water source</source>
   <translation>Source d’eau</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Water sources</source>
   <translation>Sources d’eau</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>not used</source>
   <translation>non utilisée</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>{drawn} of {most} litres</source>
   <translation>{drawn} litres sur {most}</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Water a day (litres)</source>
   <translation>Eau par jour (litres)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Filled by trucks</source>
   <translation>Rempli par les camions</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Village (id)</source>
   <translation>Village (id)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Walk to water (min)</source>
   <translation>Marche jusqu’à l’eau (min)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Fetches water at</source>
   <translation>Prend l’eau à</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Why</source>
   <translation>Pourquoi</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Why, as drawn on the map (0 is supplied)</source>
   <translation>Pourquoi, selon la carte (0 : servi)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Villages by walk to water</source>
   <translation>Villages selon la marche jusqu’à l’eau</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Walk (1 is shortest, 4 beyond the limit, 0 no people)</source>
   <translation>Marche (1 la plus courte, 4 hors limite, 0 aucun habitant)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Why it is not served</source>
   <translation>Pourquoi il n’est pas desservi</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Why it is left out</source>
   <translation>Pourquoi il est écarté</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Sites left out</source>
   <translation>Sites écartés</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Walking burden (less is better)</source>
   <translation>Effort de marche (moins, c’est mieux)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Driving (h)</source>
   <translation>Conduite (h)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Stands out as</source>
   <translation>Se distingue comme</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Worst hazard met (0 to 1)</source>
   <translation>Pire aléa rencontré (0 à 1)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Within the walking limit (% of the people reached)</source>
   <translation>Dans la limite de marche (% des personnes accessibles)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>People beyond the walking limit</source>
   <translation>Personnes hors de la limite de marche</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Mean walk (min)</source>
   <translation>Marche moyenne (min)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Longest walk (min)</source>
   <translation>Marche la plus longue (min)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Supplied at a source (% of the people reached)</source>
   <translation>Servies à une source (% des personnes accessibles)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Falls short</source>
   <translation>Non conforme</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Ration (litres)</source>
   <translation>Ration (litres)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Distance (km)</source>
   <translation>Distance (km)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Fuel (litres)</source>
   <translation>Carburant (litres)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Edited by hand from plan</source>
   <translation>Modifié à la main d’après le plan</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>All plans</source>
   <translation>Tous les plans</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Risk (unknown: no hazard was given)</source>
   <translation>Risque (inconnu : aucun aléa fourni)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>{measure} (0 to 1)</source>
   <translation>{measure} (0 à 1)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>People supplied within the walking limit</source>
   <translation>Personnes servies dans la limite de marche</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>People expected (road risk unknown)</source>
   <translation>Personnes servies, valeur attendue (risque routier inconnu)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Tanks of all plans</source>
   <translation>Réservoirs de tous les plans</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Water expected to arrive (0 to 1)</source>
   <translation>Eau qui devrait arriver (0 à 1)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Load (litres)</source>
   <translation>Capacité (litres)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Trucks of all plans</source>
   <translation>Camions de tous les plans</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>People supplied on foot</source>
   <translation>Personnes servies à pied</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Sources of all plans</source>
   <translation>Sources de tous les plans</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Leg</source>
   <translation>Étape</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Times driven</source>
   <translation>Nombre de passages</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>To site (id; -1 is the truck's source)</source>
   <translation>Vers le site (id ; -1 est la source du camion)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>To</source>
   <translation>Vers</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Unloaded each time (litres)</source>
   <translation>Déchargé à chaque fois (litres)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Path</source>
   <translation>Trajet</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Distance each time (km)</source>
   <translation>Distance à chaque fois (km)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Legs of all plans</source>
   <translation>Étapes de tous les plans</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Worst hazard (0 to 1)</source>
   <translation>Pire aléa (0 à 1)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Hazard (unknown)</source>
   <translation>Aléa (inconnu)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Paths of all plans</source>
   <translation>Trajets de tous les plans</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Topic</source>
   <translation>Sujet</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Note</source>
   <translation>Note</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Parameter</source>
   <translation>Paramètre</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Setting</source>
   <translation>Réglage</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>In words</source>
   <translation>En clair</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Settings</source>
   <translation>Paramètres</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/routes.py" />
   <source>Trucks on this road</source>
   <translation>Camions sur cette route</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/routes.py" />
   <source>Number of trucks on this road</source>
   <translation>Nombre de camions sur cette route</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/routes.py" />
   <source>Lane on the map</source>
   <translation>Voie sur la carte</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/routes.py" />
   <source>Tours by truck</source>
   <translation>Tournées par camion</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/routes.py" />
   <source>Roads of {count} trucks or more</source>
   <translation>Routes de {count} camions ou plus</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/routes.py" />
   <source>Labelled on the map</source>
   <translation>Étiquetée sur la carte</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/routes.py" />
   <source>Risky roads driven ({hazard} or more)</source>
   <translation>Routes à risque parcourues ({hazard} ou plus)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/routes.py" />
   <source>Worst road driven ({hazard})</source>
   <translation>Pire route parcourue ({hazard})</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>Coquimbo flood scenario</source>
   <translation>Scénario d’inondation à Coquimbo</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>The real streets and population of Coquimbo and La Serena, Chile. The flood, the water sources and the trucks are invented.</source>
   <translation>Les rues et la population réelles de Coquimbo et La Serena, au Chili. L’inondation, les sources d’eau et les camions sont fictifs.</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>Water sources (scenario)</source>
   <translation>Sources d’eau (scénario)</translation>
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
   <source>The towns of Manabí, Ecuador, after the earthquake of 16 April 2016. The roads are schematic, the source is invented, and this is not the data of the method's paper.</source>
   <translation>Les villes de Manabí, en Équateur, après le séisme du 16 avril 2016. Les routes sont schématiques, la source est fictive, et ce ne sont pas les données de l’article sur la méthode.</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>Water source (scenario)</source>
   <translation>Source d’eau (scénario)</translation>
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
   <source>With water (% of all in need)</source>
   <translation>Avec eau (% des pers. dans le besoin)</translation>
  </message>
  <message>
   <location filename="../../ui/stress/details.py" />
   <source>Chances of being cut off</source>
   <translation>Probabilités d’isolement</translation>
  </message>
  <message>
   <location filename="../../ui/stress/details.py" />
   <source>Sections to list</source>
   <translation>Tronçons à lister</translation>
  </message>
  <message>
   <location filename="../../ui/stress/details.py" />
   <source>The riskiest stretches. → marks a backup for one direction only. Each is for the busiest trip; a truck's sheet gives its own.</source>
   <translation>Les passages les plus risqués. → signale un secours valable dans un seul sens. Chacun vaut pour la rotation la plus fréquente ; la feuille de chaque camion donne le sien.</translation>
  </message>
  <message>
   <location filename="../../ui/stress/details.py" />
   <source>Details</source>
   <translation>Détails</translation>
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
   <source>Pick a row to see where to turn off.</source>
   <translation>Choisissez une ligne pour voir où bifurquer.</translation>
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
   <source>People within
the limit</source>
   <translation>Personnes dans
la limite</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>Can count
on it</source>
   <translation>Malgré
coupures</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>At risk</source>
   <translation>À risque</translation>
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
   <source>As a share of all {count} people in need</source>
   <translation>Sur les {count} personnes dans le besoin</translation>
  </message>
  <message>
   <location filename="../../ui/stress/summary.py" />
   <source>With water within a walk of {limit}, if no road fails</source>
   <translation>Servies à {limit} de marche au plus, sans coupure</translation>
  </message>
  <message>
   <location filename="../../ui/stress/summary.py" />
   <source>Use this for the list below and for the map.</source>
   <translation>Utiliser ceci pour la liste ci-dessous et pour la carte.</translation>
  </message>
  <message>
   <location filename="../../ui/stress/summary.py" />
   <source>If trucks keep their routes, as above</source>
   <translation>Si les camions gardent leur itinéraire, comme ci-dessus</translation>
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
   <source>People who depend on it (% of all in need)</source>
   <translation>Personnes qui en dépendent (% de celles dans le besoin)</translation>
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
   <source>Leaves the route at</source>
   <translation>Quitte l’itinéraire à</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Rejoins it at</source>
   <translation>Le reprend à</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Condition</source>
   <translation>Condition</translation>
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
   <source>People within the limit</source>
   <translation>Personnes dans la limite</translation>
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
   <source>People expected (% of all in need)</source>
   <translation>Personnes servies, valeur attendue (% de celles dans le besoin)</translation>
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
   <source>People expected</source>
   <translation>Personnes servies, valeur attendue</translation>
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
   <source>To meet the need here, "{measure}" does as well as any: with its best plan, {expected} of {all} people can count on {ration} a day if roads fail.</source>
   <translation>Pour couvrir le besoin ici, aucune mesure ne fait mieux que « {measure} » : avec son meilleur plan, {expected} personnes sur {all} peuvent compter sur {ration} par jour si des routes sont coupées.</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>The risk measures compared</source>
   <translation>Comparaison des mesures du risque</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>The area was planned once with each measure, and again with safer detours where a measure allows them.</source>
   <translation>La zone a été planifiée une fois avec chaque mesure, puis avec des détours plus sûrs quand la mesure le permet.</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>Each measure's suggested plan. Need met is the water that people can count on, as a share of a full ration for all {count} people in need.</source>
   <translation>Le plan suggéré de chaque mesure. Le besoin couvert est l’eau sur laquelle on peut compter, en part d’une ration complète pour les {count} personnes dans le besoin.</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>Need met</source>
   <translation>Besoin couvert</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>Most need met by any of its plans</source>
   <translation>Plus grand besoin couvert par l’un de ses plans</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>From here on, every plan is judged by the worst hazard that its trucks meet, by walking and by driving, as in Nolz, Semet and Doerner (2011). That takes no account of the ration, or of how much water crosses a risky road.</source>
   <translation>À partir d’ici, chaque plan est jugé selon le pire aléa que rencontrent ses camions, la marche et la conduite, comme dans Nolz, Semet et Doerner (2011). Cela ne tient compte ni de la ration, ni de la quantité d’eau qui passe par une route à risque.</translation>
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
   <source>No plan fits the settings</source>
   <translation>Aucun plan ne respecte les paramètres</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>Proved complete</source>
   <translation>Prouvé complet</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>With detours</source>
   <translation>Avec détours</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>Need met (0 to 1)</source>
   <translation>Besoin couvert (0 à 1)</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>Suggested plan: {figure}</source>
   <translation>Plan suggéré : {figure}</translation>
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
   <source>Need met, most (0 to 1)</source>
   <translation>Besoin couvert, maximum (0 à 1)</translation>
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
   <location filename="../../ui/widgets/editor_table.py" />
   <source>Remove this row</source>
   <translation>Supprimer cette ligne</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/files.py" />
   <source>A new file for each run</source>
   <translation>Un nouveau fichier à chaque fois</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/layouts.py" />
   <source>{title} (changed)</source>
   <translation>{title} (modif.)</translation>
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
