<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="es">
 <context>
  <name>ReliefTours</name>
  <message>
   <location filename="../../core/hazard/aftershocks.py" />
   <source>The epicentre, at latitude {lat:g} and longitude {lon:g}, is not on the Earth. Check the order of its coordinates, and their CRS.</source>
   <translation>El epicentro, en latitud {lat:g} y longitud {lon:g}, está fuera de la Tierra. Revise el orden de sus coordenadas y su SRC.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/aftershocks.py" />
   <source>The epicentre, at latitude {lat:g} and longitude {lon:g}, is {km} km from the nearest road. Check its coordinates: south and west are negative.</source>
   <translation>El epicentro, en latitud {lat:g} y longitud {lon:g}, está a {km} km de la vía más cercana. Revise sus coordenadas: el sur y el oeste son negativos.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/aftershocks.py" />
   <source>Latitude {lat:g} and longitude {lon:g} would be near the roads.</source>
   <translation>La latitud {lat:g} y la longitud {lon:g} quedarían cerca de las vías.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/aftershocks.py" />
   <source>The hazard is the chance that an aftershock closes the road from day {first:g} to day {last:g} after an earthquake of magnitude {magnitude:g} at latitude {lat:.3f} and longitude {lon:.3f}, {depth:g} km deep and {km} km from the nearest road. Damage from the main shock is not included.</source>
   <translation>La amenaza es la probabilidad de que una réplica cierre la vía entre el día {first:g} y el día {last:g} tras un sismo de magnitud {magnitude:g} en latitud {lat:.3f} y longitud {lon:.3f}, a {depth:g} km de profundidad y a {km} km de la vía más cercana. No incluye los daños del sismo principal.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/aftershocks.py" />
   <source>Aftershocks of magnitude {smallest:g} or more expected for the setting "{setting}": {number:.1f} (Reasenberg and Jones). Assumed: they strike at the main shock's hypocentre, and none exceeds magnitude {largest:g}.</source>
   <translation>Réplicas de magnitud {smallest:g} o más esperadas en el entorno "{setting}": {number:.1f} (Reasenberg y Jones). Supuesto: ocurren en el hipocentro del sismo principal, y ninguna supera la magnitud {largest:g}.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/aftershocks.py" />
   <source>An earthquake this large has aftershocks all along a fault of 100 km or more, so roads far from the epicentre may be less safe than shown.</source>
   <translation>Un sismo tan grande tiene réplicas a lo largo de una falla de 100 km o más, así que las vías lejanas al epicentro pueden ser menos seguras de lo que se muestra.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Water depth</source>
   <translation>Profundidad del agua</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Shaking intensity (MMI)</source>
   <translation>Intensidad sísmica (MMI)</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Chance of closure, 0 to 1</source>
   <translation>Probabilidad de cierre, 0 a 1</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Chance of closure, 0 to 100%</source>
   <translation>Probabilidad de cierre, 0 a 100%</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Magnitude</source>
   <translation>Magnitud</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>The moment magnitude of the main shock.</source>
   <translation>La magnitud de momento del sismo principal.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Depth</source>
   <translation>Profundidad</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>How far below the epicentre the earthquake began.</source>
   <translation>A qué profundidad bajo el epicentro comenzó el sismo.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Tectonic setting</source>
   <translation>Entorno tectónico</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Sets how many aftershocks to expect, and how soon they die down.</source>
   <translation>Determina cuántas réplicas esperar, y qué tan pronto disminuyen.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Subduction zone</source>
   <translation>Zona de subducción</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Active shallow crust</source>
   <translation>Corteza superficial activa</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Stable continent</source>
   <translation>Continente estable</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>California</source>
   <translation>California</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Days since the earthquake</source>
   <translation>Días desde el sismo</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>When deliveries begin.</source>
   <translation>Cuándo comienzan las entregas.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Days to forecast</source>
   <translation>Días por pronosticar</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>The hazard is the chance that a road closes within this time.</source>
   <translation>La amenaza es la probabilidad de que una vía se cierre en este plazo.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Smallest aftershock</source>
   <translation>Réplica mínima</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Smaller ones are taken to close no road.</source>
   <translation>Se supone que las menores no cierran ninguna vía.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Largest aftershock</source>
   <translation>Réplica máxima</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Larger ones count as being of this magnitude.</source>
   <translation>Las mayores cuentan como si tuvieran esta magnitud.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>as the main shock</source>
   <translation>como el sismo principal</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Shaking that closes half of bridges</source>
   <translation>Sacudida que cierra la mitad de los puentes</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>As Sa(1.0 s). HAZUS gives 0.45 g for simple spans of conventional design, 1.1 g for seismic design and 1.2 g for unclassified bridges.</source>
   <translation>Como Sa(1.0 s). HAZUS da 0.45 g para vanos simples de diseño convencional, 1.1 g para diseño sismorresistente y 1.2 g para puentes sin clasificar.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Shaking that closes half of roads</source>
   <translation>Sacudida que cierra la mitad de las vías</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>As Sa(1.0 s). HAZUS has no such figure. Lower it where slopes may slide.</source>
   <translation>Como Sa(1.0 s). HAZUS no da esta cifra. Redúzcala donde pueda haber deslizamientos.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Spread of strength (beta)</source>
   <translation>Dispersión de la resistencia (beta)</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>HAZUS gives 0.6 for bridges. We use it for roads too.</source>
   <translation>HAZUS da 0.6 para puentes. Se usa también para las vías.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Its values are</source>
   <translation>Sus valores son</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>For a map of 1 where flooded and 0 where dry, choose the chance, 0 to 1.</source>
   <translation>Para un mapa con 1 en lo inundado y 0 en lo seco, elija la probabilidad, 0 a 1.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Band</source>
   <translation>Banda</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Which of the raster's bands to read.</source>
   <translation>Qué banda del ráster se lee.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Cells without data are</source>
   <translation>Las celdas sin datos son</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Many flood maps leave dry land empty. Beyond the raster is always unknown.</source>
   <translation>Muchos mapas de inundación dejan vacío el terreno seco. Fuera del ráster, la amenaza siempre es desconocida.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Dry for depths, otherwise unknown</source>
   <translation>Secas si es profundidad; si no, desconocidas</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Safe</source>
   <translation>Seguras</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Unknown</source>
   <translation>Desconocidas</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Depths are in</source>
   <translation>Profundidades en</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Few files state their unit, so check it with whoever made the map.</source>
   <translation>Pocos archivos indican su unidad; confírmela con quien hizo el mapa.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>The file's unit, or else metres</source>
   <translation>La unidad del archivo, o metros</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Metres</source>
   <translation>Metros</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Centimetres</source>
   <translation>Centímetros</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Millimetres</source>
   <translation>Milímetros</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Feet</source>
   <translation>Pies</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Depth that stops a truck</source>
   <translation>Profundidad que detiene un camión</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>The truck's wading depth. The hazard is 1 from here on.</source>
   <translation>La profundidad de vadeo del camión. Desde aquí la amenaza es 1.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Harmless depth</source>
   <translation>Profundidad inofensiva</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>The hazard is 0 up to here.</source>
   <translation>Hasta aquí la amenaza es 0.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Depth that stops a car</source>
   <translation>Profundidad que detiene un auto</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>The curve's middle point. Pregnolato et al. (2017) give 0.3 m.</source>
   <translation>El punto medio de la curva. Pregnolato et al. (2017) dan 0.3 m.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Hazard where cars stop</source>
   <translation>Amenaza donde no pasan autos</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>The chance that a truck cannot pass at the depth that stops a car.</source>
   <translation>La probabilidad de que un camión no pase a la profundidad que detiene un auto.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Bridges stand above the water</source>
   <translation>Los puentes quedan sobre el agua</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Gives bridges a hazard of 0. It suits floods, not earthquakes.</source>
   <translation>Da a los puentes una amenaza de 0. Sirve para inundaciones, no para sismos.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>The field's numbers are</source>
   <translation>Los números del campo son</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Words, and codes that you list, go by the table of classes.</source>
   <translation>Las palabras, y los códigos que usted indique, siguen la tabla de clases.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Hazard inside</source>
   <translation>Amenaza dentro</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>For every polygon if no field is chosen, or else for those marked "yes".</source>
   <translation>Para todos los polígonos si no se elige un campo; si no, para los marcados "sí".</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Hazard outside</source>
   <translation>Amenaza fuera</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>For roads outside every polygon, and in those marked "no".</source>
   <translation>Para las vías fuera de todo polígono, y dentro de los marcados "no".</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Outside is unknown</source>
   <translation>Fuera es desconocida</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Leaves the hazard empty outside, for maps that cover only part of the area.</source>
   <translation>Deja vacía la amenaza fuera, para mapas que cubren solo parte de la zona.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>Keep a partly known hazard from</source>
   <translation>Conservar una amenaza parcial desde</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>A road that is partly unknown is left empty, unless its known part is this bad.</source>
   <translation>Una vía desconocida en parte queda vacía, salvo que su parte conocida llegue a este valor.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>"Harmless depth" must be less than "Depth that stops a truck".</source>
   <translation>"Profundidad inofensiva" debe ser menor que "Profundidad que detiene un camión".</translation>
  </message>
  <message>
   <location filename="../../core/hazard/assumptions.py" />
   <source>"Largest aftershock" must be at least "Smallest aftershock".</source>
   <translation>"Réplica máxima" no puede ser menor que "Réplica mínima".</translation>
  </message>
  <message>
   <location filename="../../core/hazard/estimate.py" />
   <source>Each road has the hazard of its worst place. The highest is {highest:.2g}. Roads at 0.5 or more: {risky} of {roads}.</source>
   <translation>Cada vía tiene la amenaza de su peor punto. La mayor es {highest:.2g}. Vías con 0.5 o más: {risky} de {roads}.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/estimate.py" />
   <source>Roads whose hazard is unknown, wholly or in part: {unknown} of {roads}. They are left empty, and plans give them "Hazard where unknown".</source>
   <translation>Vías de amenaza desconocida, del todo o en parte: {unknown} de {roads}. Quedan vacías, y los planes les asignan "Amenaza si se desconoce".</translation>
  </message>
  <message>
   <location filename="../../core/hazard/estimate.py" />
   <source>Roads that are partly unknown, but keep the hazard of their known part as it is {least:g} or more: {count}. They may be worse.</source>
   <translation>Vías desconocidas en parte, que conservan la amenaza de su parte conocida por ser de {least:g} o más: {count}. Pueden estar peor.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/estimate.py" />
   <source>Bridges were spared, though shaking harms them most.</source>
   <translation>Se eximió a los puentes, aunque son lo que más daña un sismo.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/grid_xml.py" />
   <source>The file "{path}" cannot be read: {reason}</source>
   <translation>No se puede leer el archivo "{path}": {reason}</translation>
  </message>
  <message>
   <location filename="../../core/hazard/grid_xml.py" />
   <source>it is cut short or garbled at line {line}</source>
   <translation>está incompleto o dañado en la línea {line}</translation>
  </message>
  <message>
   <location filename="../../core/hazard/grid_xml.py" />
   <source>"{name}" is not a ShakeMap grid. Download the file grid.xml from the ShakeMap of the earthquake. For a raster or for polygons, use the tools of those names.</source>
   <translation>"{name}" no es una malla de ShakeMap. Descargue el archivo grid.xml del ShakeMap del sismo. Para un ráster o polígonos, use las herramientas con esos nombres.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/grid_xml.py" />
   <source>The ShakeMap "{name}" cannot be used: {reason}. Download its grid.xml again.</source>
   <translation>No se puede usar el ShakeMap "{name}": {reason}. Descargue de nuevo su grid.xml.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/grid_xml.py" />
   <source>its grid holds something other than numbers</source>
   <translation>su malla contiene algo que no son números</translation>
  </message>
  <message>
   <location filename="../../core/hazard/grid_xml.py" />
   <source>it does not state its grid's bounds, size and columns</source>
   <translation>no indica los límites, el tamaño y las columnas de su malla</translation>
  </message>
  <message>
   <location filename="../../core/hazard/grid_xml.py" />
   <source>its grid's bounds or size are impossible</source>
   <translation>los límites o el tamaño de su malla son imposibles</translation>
  </message>
  <message>
   <location filename="../../core/hazard/grid_xml.py" />
   <source>it has no column PSA10, MMI or PGA, only {names}</source>
   <translation>no tiene columna PSA10, MMI ni PGA, solo {names}</translation>
  </message>
  <message>
   <location filename="../../core/hazard/grid_xml.py" />
   <source>its grid should hold {expected} numbers but holds {found}</source>
   <translation>su malla debería tener {expected} números, pero tiene {found}</translation>
  </message>
  <message>
   <location filename="../../core/hazard/grid_xml.py" />
   <source>its column {column} is in "{unit}" and not in percent of g</source>
   <translation>su columna {column} está en "{unit}" y no en porcentaje de g</translation>
  </message>
  <message>
   <location filename="../../core/hazard/grid_xml.py" />
   <source>its rows' coordinates do not fit its grid's bounds</source>
   <translation>las coordenadas de sus filas no coinciden con los límites de su malla</translation>
  </message>
  <message>
   <location filename="../../core/hazard/quantities.py" />
   <source>"{source}" has the value {value:g}, but was to be read as running from 0 to {most}. Say what its values are: water depth, shaking intensity, a chance or a percentage.</source>
   <translation>"{source}" tiene el valor {value:g}, pero debía leerse de 0 a {most}. Indique qué son sus valores: profundidad del agua, intensidad sísmica, probabilidad o porcentaje.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/quantities.py" />
   <source>The hazard comes from the shaking intensity (MMI) in "{source}", up to {top:g}.</source>
   <translation>La amenaza proviene de la intensidad sísmica (MMI) de "{source}", de hasta {top:g}.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/quantities.py" />
   <source>The hazard is the chance in "{source}", read on a scale of 0 to {most}.</source>
   <translation>La amenaza es la probabilidad de "{source}", leída en una escala de 0 a {most}.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/quantities.py" />
   <source>The highest value in "{source}" is only {value:g}, so every road looks safe. Check what its values are.</source>
   <translation>El valor más alto de "{source}" es solo {value:g}, así que todas las vías parecen seguras. Revise qué son sus valores.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/quantities.py" />
   <source>Assumed: bridges stand above the water and are not damaged. Bridges given a hazard of 0 for that reason: {count}.</source>
   <translation>Supuesto: los puentes quedan sobre el agua y no tienen daños. Puentes con amenaza de 0 por ese motivo: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/quantities.py" />
   <source>The hazard comes from the water depths in "{source}", up to {deepest:.2f} m. Assumed: they are in metres, as the file does not say.</source>
   <translation>La amenaza proviene de las profundidades del agua de "{source}", de hasta {deepest:.2f} m. Supuesto: están en metros, pues el archivo no lo indica.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/quantities.py" />
   <source>The hazard comes from the water depths in "{source}", up to {deepest:.2f} m. Unit read: {unit}.</source>
   <translation>La amenaza proviene de las profundidades del agua de "{source}", de hasta {deepest:.2f} m. Unidad leída: {unit}.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/quantities.py" />
   <source>{hazard:g} at {depth:g} m</source>
   <translation>{hazard:g} a {depth:g} m</translation>
  </message>
  <message>
   <location filename="../../core/hazard/quantities.py" />
   <source>Assumed: the hazard rises with depth through {points}.</source>
   <translation>Supuesto: la amenaza crece con la profundidad, pasando por {points}.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/quantities.py" />
   <source>Water {deepest} m deep is unlikely on a road. Check the unit, and that the values are depths and not heights above the sea or a code for no data.</source>
   <translation>Es improbable que haya {deepest} m de agua en una vía. Revise la unidad, y que los valores sean profundidades y no alturas sobre el mar ni un código de falta de datos.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/raster.py" />
   <source>Roads that cross cells without data: {count}. Assumed: those cells are safe. If they were not mapped, set "Cells without data are" to "Unknown".</source>
   <translation>Vías que cruzan celdas sin datos: {count}. Supuesto: esas celdas son seguras. Si no se cartografiaron, cambie "Las celdas sin datos son" a "Desconocidas".</translation>
  </message>
  <message>
   <location filename="../../core/hazard/raster.py" />
   <source>Roads that cross cells without data, which count as unknown: {count}.</source>
   <translation>Vías que cruzan celdas sin datos, que cuentan como desconocidas: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/raster.py" />
   <source>No road crosses a cell of "{name}" that has data. Is it the right map?</source>
   <translation>Ninguna vía cruza una celda con datos de "{name}". ¿Es el mapa correcto?</translation>
  </message>
  <message>
   <location filename="../../core/hazard/raster.py" />
   <source>Roads that run beyond the edge of the raster: {count}.</source>
   <translation>Vías que salen del borde del ráster: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/raster.py" />
   <source>The raster "{name}" does not cover any of the roads. Choose one of this area, or check the CRS of both layers.</source>
   <translation>El ráster "{name}" no cubre ninguna vía. Elija uno de esta zona, o revise el SRC de ambas capas.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/raster.py" />
   <source>The raster "{name}" has no data wherever the roads run. Check the band, or choose another raster.</source>
   <translation>El ráster "{name}" no tiene datos por donde pasan las vías. Revise la banda, o elija otro ráster.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/shakemap.py" />
   <source>The ShakeMap of "{event}", around latitude {lat:.1f} and longitude {lon:.1f}, has no shaking for any of the roads. Choose that of an earthquake in this area.</source>
   <translation>El ShakeMap de "{event}", cerca de la latitud {lat:.1f} y la longitud {lon:.1f}, no tiene sacudida para ninguna vía. Elija el de un sismo de esta zona.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/shakemap.py" />
   <source>Roads that run beyond the edge of the ShakeMap: {count}.</source>
   <translation>Vías que salen del borde del ShakeMap: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/shakemap.py" />
   <source>The hazard is the chance that the shaking on the ShakeMap of "{event}" has closed the road. It comes from the column {column}, and reaches {strongest:.2f} g of Sa(1.0 s). Aftershocks and the map's own uncertainty are not included.</source>
   <translation>La amenaza es la probabilidad de que la sacudida del ShakeMap de "{event}" haya cerrado la vía. Proviene de la columna {column}, y llega a {strongest:.2f} g de Sa(1.0 s). No incluye las réplicas ni la incertidumbre del propio mapa.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/shakemap.py" />
   <source>This ShakeMap is of a scenario, not of a real earthquake.</source>
   <translation>Este ShakeMap es de un escenario, no de un sismo real.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/shaking.py" />
   <source>Assumed: half of bridges close at {bridge:g} g of Sa(1.0 s) and half of other roads at {road:g} g, with a lognormal spread of {beta:g}. Landslides, liquefaction and tsunamis are left out.</source>
   <translation>Supuesto: la mitad de los puentes se cierra con {bridge:g} g de Sa(1.0 s) y la mitad de las demás vías con {road:g} g, con una dispersión lognormal de {beta:g}. No se consideran deslizamientos, licuefacción ni tsunamis.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/zones.py" />
   <source>Assumed: a road that touches a polygon of "{layer}" has a hazard of {h:g}.</source>
   <translation>Supuesto: una vía que toca un polígono de "{layer}" tiene una amenaza de {h:g}.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/zones.py" />
   <source>In layer "{layer}", polygons whose "{field}" is {values} are taken as unaffected ground ({count}). If that is wrong, choose the field under "Value field".</source>
   <translation>En la capa "{layer}", los polígonos cuyo "{field}" es {values} se toman como terreno no afectado ({count}). Si no es así, elija el campo en "Campo de valores".</translation>
  </message>
  <message>
   <location filename="../../core/hazard/zones.py" />
   <source>In layer "{layer}", field "{field}" has {values}, but all polygons are given one hazard. To tell them apart, choose it under "Value field".</source>
   <translation>En la capa "{layer}", el campo "{field}" tiene {values}, pero todos los polígonos reciben la misma amenaza. Para distinguirlos, elíjalo en "Campo de valores".</translation>
  </message>
  <message>
   <location filename="../../core/hazard/zones.py" />
   <source>In layer "{layer}", field "{field}" has no usable value: {values}. Choose another field or none, or give each value a chance under "Hazards by class".</source>
   <translation>En la capa "{layer}", el campo "{field}" no tiene ningún valor utilizable: {values}. Elija otro campo o ninguno, o asigne una probabilidad a cada valor en "Amenazas por clase".</translation>
  </message>
  <message>
   <location filename="../../core/hazard/zones.py" />
   <source>Assumed: in layer "{layer}", the values of "{field}" stand for {classes}.</source>
   <translation>Supuesto: en la capa "{layer}", los valores de "{field}" equivalen a {classes}.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/zones.py" />
   <source>In field "{field}", values such as {values} count by their worst end.</source>
   <translation>En el campo "{field}", los valores como {values} cuentan por su peor extremo.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/zones.py" />
   <source>Field "{field}" was read as "{quantity}", which its name does not suit.</source>
   <translation>El campo "{field}" se leyó como "{quantity}", lo que no concuerda con su nombre.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/zones.py" />
   <source>Polygons of unknown hazard: {count}. Their "{field}" is {values}. Correct them, or add them to "Hazards by class".</source>
   <translation>Polígonos de amenaza desconocida: {count}. Su "{field}" es {values}. Corríjalos, o añádalos a "Amenazas por clase".</translation>
  </message>
  <message>
   <location filename="../../core/model/failure.py" />
   <source>Floods: rising water</source>
   <translation>Inundación: sube el agua</translation>
  </message>
  <message>
   <location filename="../../core/model/failure.py" />
   <source>Aftershocks: independent failures</source>
   <translation>Réplicas: fallas independientes</translation>
  </message>
  <message>
   <location filename="../../core/model/omitted.py" />
   <source>Not in these figures, for lack of a location: {names} (people: {people}).</source>
   <translation>Fuera de estas cifras, por falta de ubicación: {names} (personas: {people}).</translation>
  </message>
  <message>
   <location filename="../../core/model/omitted.py" />
   <source>Not in these figures, for lack of a head count: {names}.</source>
   <translation>Fuera de estas cifras, por falta del número de habitantes: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/model/result.py" />
   <source>This result has no plan {number}. Choose one from 1 to {last}.</source>
   <translation>Este resultado no tiene el plan {number}. Elija uno del 1 al {last}.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Water and trucks</source>
   <translation>Agua y camiones</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>When trucks or water are short</source>
   <translation>Si faltan camiones o agua</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Deliveries</source>
   <translation>Entregas</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Walking</source>
   <translation>Caminata</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Risk</source>
   <translation>Riesgo</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Limits on plans</source>
   <translation>Límites de los planes</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Roads and sites</source>
   <translation>Vías y sitios</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>The largest truck</source>
   <translation>El camión más grande</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Search</source>
   <translation>Búsqueda</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>litres</source>
   <translation>litros</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>no limit</source>
   <translation>sin límite</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>People in need</source>
   <translation>Personas necesitadas</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>The share of each place's population that needs trucked water.</source>
   <translation>La parte de la población de cada lugar que necesita agua por camión.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Water per person and day</source>
   <translation>Agua por persona y día</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>The Sphere minimum is 15 litres.</source>
   <translation>El mínimo de Esfera es de 15 litros.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Walking limit</source>
   <translation>Límite a pie</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>The longest acceptable walk to water, one way.</source>
   <translation>La caminata más larga aceptable hasta el agua, solo de ida.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Trucks</source>
   <translation>Camiones</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>How many trucks you have. Each plan says how many it needs.</source>
   <translation>Cuántos camiones tiene. Cada plan indica cuántos necesita.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>as many as needed</source>
   <translation>los necesarios</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Truck load</source>
   <translation>Carga del camión</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>What one truck carries.</source>
   <translation>Lo que lleva un camión.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Trucks refill at their source</source>
   <translation>Los camiones recargan en su fuente</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Off: each truck makes one tour, and each tank gets one visit.</source>
   <translation>Desactivado: cada camión hace un solo recorrido, y cada tanque recibe una sola visita.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Shift</source>
   <translation>Turno</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>A truck's working day, with loading and unloading.</source>
   <translation>La jornada de un camión, con carga y descarga.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Loading</source>
   <translation>Carga</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Time at the source before each trip.</source>
   <translation>Tiempo en la fuente antes de cada viaje.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Unloading</source>
   <translation>Descarga</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Time at each tank on a trip.</source>
   <translation>Tiempo en cada tanque de un viaje.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>People can fetch water at a source</source>
   <translation>Se puede recoger agua en una fuente</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Those nearest to a source then need no truck.</source>
   <translation>Así, quienes viven más cerca de una fuente no necesitan camión.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Bladder size</source>
   <translation>Volumen de la vejiga</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Gives the number of bladders at each tank site.</source>
   <translation>Determina el número de vejigas (tanques flexibles) en cada sitio.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>People per tap</source>
   <translation>Personas por grifo</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Gives the number of taps at each tank site. Sphere allows 250.</source>
   <translation>Determina el número de grifos en cada sitio. Esfera admite 250.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Walking speed</source>
   <translation>Velocidad a pie</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>People walk every road and footpath, in both directions.</source>
   <translation>La gente camina por todas las vías y senderos, en ambos sentidos.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Least share within the limit</source>
   <translation>Mínimo dentro del límite</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>A plan must bring water within the walking limit of this share of people.</source>
   <translation>Un plan debe dejar el agua dentro del límite a pie para esta parte de las personas.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Weight of walking time</source>
   <translation>Peso del tiempo a pie</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>1 counts only the hours walked; 0 only the people beyond the walking limit.</source>
   <translation>1 cuenta solo las horas caminadas; 0, solo las personas fuera del límite a pie.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Risk measure</source>
   <translation>Medida de riesgo</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>What a plan's risk means. The last counts everyone left without water.</source>
   <translation>Qué significa el riesgo de un plan. La última cuenta a todos los que quedan sin agua.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Worst road driven</source>
   <translation>Peor vía recorrida</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Worst road, always on the safest way</source>
   <translation>Peor vía, siempre por la ruta más segura</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Lack of alternative ways</source>
   <translation>Falta de rutas alternas</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Unreachability</source>
   <translation>Inaccesibilidad</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Number of risky sections driven</source>
   <translation>Número de tramos de riesgo recorridos</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Need not met</source>
   <translation>Necesidad no cubierta</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Try safer detours</source>
   <translation>Probar desvíos más seguros</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Off: trucks take the fastest way. For the worst road and for risky sections.</source>
   <translation>Desactivado: los camiones toman la ruta más rápida. Se aplica a la peor vía y a los tramos de riesgo.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Risky from a hazard of</source>
   <translation>De riesgo desde amenaza de</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Sections with this hazard or more count as risky.</source>
   <translation>Los tramos con esta amenaza o más cuentan como de riesgo.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Hazard where unknown</source>
   <translation>Amenaza si se desconoce</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>For roads whose hazard is empty. Unknown is not safe.</source>
   <translation>Para las vías con la amenaza vacía. Desconocido no significa seguro.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Most risk</source>
   <translation>Riesgo máximo</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>In the chosen measure: 0 to 1, or a number of sections.</source>
   <translation>En la medida elegida: de 0 a 1, o un número de tramos.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Most driving</source>
   <translation>Manejo máximo</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>The driving hours of all trucks together.</source>
   <translation>Las horas de manejo de todos los camiones juntos.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Most tanks</source>
   <translation>Máximo de tanques</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>How many tank sites you can set up.</source>
   <translation>En cuántos sitios puede instalar tanques.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Speed where unknown</source>
   <translation>Velocidad si se desconoce</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>For roads with neither a speed nor a known class.</source>
   <translation>Para las vías sin velocidad ni clase conocida.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Truck's top speed</source>
   <translation>Velocidad máx. del camión</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Faster roads are driven at this speed.</source>
   <translation>Las vías más rápidas se recorren a esta velocidad.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Close gaps up to</source>
   <translation>Unir huecos de hasta</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>A loose end this near another road joins it. 0 joins only shared vertices.</source>
   <translation>Un extremo suelto a esta distancia de otra vía se une a ella. 0 une solo los vértices compartidos.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Join roads where they cross</source>
   <translation>Unir las vías donde se cruzan</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>For roads drawn without junctions. Bridges and tunnels are spared.</source>
   <translation>Para vías dibujadas sin empalmes. No afecta a puentes ni túneles.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Farthest from a road</source>
   <translation>Distancia máx. a una vía</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Places farther than this from any usable road are left out, and listed.</source>
   <translation>Los lugares a mayor distancia de toda vía transitable quedan fuera, y se enumeran.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Most sites from population</source>
   <translation>Máx. de sitios de población</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Without a layer of sites, the population points are thinned to this many.</source>
   <translation>Sin una capa de sitios, los puntos de población se reducen a esta cantidad.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Method</source>
   <translation>Método</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>The automatic method tries every set of tanks where that is quick enough.</source>
   <translation>El método automático prueba todas las combinaciones de tanques cuando eso es lo bastante rápido.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Automatic</source>
   <translation>Automático</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Two-phase search</source>
   <translation>Búsqueda en dos fases</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Longest search</source>
   <translation>Tiempo máx. de búsqueda</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>The search ends sooner if the plans stop improving.</source>
   <translation>La búsqueda termina antes si los planes dejan de mejorar.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Generations</source>
   <translation>Generaciones</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Stop after this many, whatever the time: one seed then gives one result.</source>
   <translation>Detenerse tras esta cantidad, sin importar el tiempo: así, una semilla da siempre el mismo resultado.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>go by time</source>
   <translation>según el tiempo</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Random seed</source>
   <translation>Semilla aleatoria</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Another seed searches another way.</source>
   <translation>Otra semilla busca de otra manera.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Plans to keep</source>
   <translation>Planes por conservar</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>The best at each end, and a good spread between.</source>
   <translation>El mejor de cada extremo, y una buena variedad entre ellos.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>all</source>
   <translation>todos</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Known head count</source>
   <translation>Población conocida</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>The population's counts are scaled to add up to this.</source>
   <translation>Las cifras de población se ajustan para que sumen este total.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>as counted</source>
   <translation>según la capa</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Least ration</source>
   <translation>Ración mínima</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>The ration may be cut to this, for everybody alike, so that a plan fits the trucks and the water. Sphere's survival range begins at 7.5 litres.</source>
   <translation>La ración puede bajar hasta aquí, para todos por igual, para que alcancen los camiones y el agua. El rango de supervivencia de Esfera empieza en 7.5 litros.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>never cut</source>
   <translation>no reducir</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Bring water for those beyond the walking limit</source>
   <translation>Llevar agua también fuera del límite a pie</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Off: only people within the walking limit of a water point are supplied.</source>
   <translation>Desactivado: solo se abastece a quienes tienen un punto de agua dentro del límite a pie.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Most people at one site</source>
   <translation>Máx. de personas por sitio</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>5 000 people take 20 taps, at Sphere's 250 a tap.</source>
   <translation>5 000 personas requieren 20 grifos, a 250 por grifo según Esfera.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Skip remainders under</source>
   <translation>Omitir restos menores de</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>A tank may get this much less than its litres, where that saves a stop.</source>
   <translation>Un tanque puede recibir hasta esta cantidad de menos, si así se ahorra una parada.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Driver's rest</source>
   <translation>Descanso del conductor</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>A break near the middle of the day. It is part of the shift.</source>
   <translation>Una pausa hacia la mitad del día. Es parte del turno.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>none</source>
   <translation>ninguno</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Most hazard on a road</source>
   <translation>Amenaza máx. de una vía</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>No truck drives a road whose hazard is above this.</source>
   <translation>Ningún camión pasa por una vía con una amenaza mayor.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Most tanks changed</source>
   <translation>Máx. de tanques cambiados</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Tanks added to the previous plan plus those removed. 0 only re-routes the trucks, and -1 allows any number.</source>
   <translation>Los tanques añadidos al plan anterior más los retirados. 0 solo cambia las rutas de los camiones, y -1 permite cualquier cantidad.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Weight when full</source>
   <translation>Peso con carga</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Roads and bridges with a lower limit are not driven.</source>
   <translation>No se usan las vías ni los puentes con un límite menor.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>twice its water</source>
   <translation>el doble de su agua</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Height</source>
   <translation>Altura</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Roads with less headroom are not driven.</source>
   <translation>No se usan las vías con menos altura libre.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Width</source>
   <translation>Ancho</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Narrower roads are not driven.</source>
   <translation>No se usan las vías más angostas.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Fuel for 100 km</source>
   <translation>Combustible por 100 km</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>Gives the fuel on the sheets, for every truck alike.</source>
   <translation>Determina el combustible en las hojas, igual para todos los camiones.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>"Driver's rest" takes the whole shift. Make it shorter.</source>
   <translation>"Descanso del conductor" ocupa todo el turno. Acórtelo.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>"{setting}" is {value}. Give a number from {least} to {most}.</source>
   <translation>"{setting}" es {value}. Indique un número de {least} a {most}.</translation>
  </message>
  <message>
   <location filename="../../core/model/settings.py" />
   <source>"{setting}" is {value}. Give a whole number from {least} to {most}.</source>
   <translation>"{setting}" es {value}. Indique un número entero de {least} a {most}.</translation>
  </message>
  <message>
   <location filename="../../core/network/build.py" />
   <source>The population points miss the roads.</source>
   <translation>Los puntos de población quedan lejos de las vías.</translation>
  </message>
  <message>
   <location filename="../../core/network/build.py" />
   <source>The candidate sites miss the roads.</source>
   <translation>Los sitios candidatos quedan lejos de las vías.</translation>
  </message>
  <message>
   <location filename="../../core/network/build.py" />
   <source>Sources that send no truck, as none can drive from them to any site and back: {names}. Check the closures and "Most hazard on a road", or run "Check network".</source>
   <translation>Fuentes que no envían camiones, porque ninguno puede ir de ellas a un sitio y volver: {names}. Revise los cierres y "Amenaza máx. de una vía", o use "Revisar la red".</translation>
  </message>
  <message>
   <location filename="../../core/network/build.py" />
   <source>Nobody lives by the roads that lead to a source. Check the head counts and the sources' places, or run "Check network" to see where the roads are broken.</source>
   <translation>Nadie vive junto a las vías que llevan a una fuente. Revise los habitantes y la ubicación de las fuentes, o use "Revisar la red" para ver dónde se cortan las vías.</translation>
  </message>
  <message>
   <location filename="../../core/network/build.py" />
   <source>Every way to a site takes a road above "Most hazard on a road". Raise that limit, or add sites that safer roads lead to.</source>
   <translation>Toda ruta a un sitio pasa por una vía que supera "Amenaza máx. de una vía". Aumente ese límite, o añada sitios a los que lleven vías más seguras.</translation>
  </message>
  <message>
   <location filename="../../core/network/build.py" />
   <source>No truck can drive from a source to any site and back. Check the closures and the sources' places, or run "Check network" to see where the roads are broken.</source>
   <translation>Ningún camión puede ir de una fuente a un sitio y volver. Revise los cierres y la ubicación de las fuentes, o use "Revisar la red" para ver dónde se cortan las vías.</translation>
  </message>
  <message>
   <location filename="../../core/network/closures.py" />
   <source>Some closures' coordinates are not on Earth. Give the layer its true CRS.</source>
   <translation>Las coordenadas de algunos cierres están fuera de la Tierra. Asigne a la capa su verdadero SRC.</translation>
  </message>
  <message>
   <location filename="../../core/network/faults.py" />
   <source>Near miss</source>
   <translation>Extremo suelto</translation>
  </message>
  <message>
   <location filename="../../core/network/faults.py" />
   <source>Crossing without a junction</source>
   <translation>Cruce sin empalme</translation>
  </message>
  <message>
   <location filename="../../core/network/faults.py" />
   <source>One-way trap</source>
   <translation>Trampa de sentido único</translation>
  </message>
  <message>
   <location filename="../../core/network/faults.py" />
   <source>Island</source>
   <translation>Isla</translation>
  </message>
  <message>
   <location filename="../../core/network/faults.py" />
   <source>{length} of road is not joined to the main network. Draw the missing link.</source>
   <translation>Hay {length} de vía sin unir a la red principal. Dibuje el enlace que falta.</translation>
  </message>
  <message>
   <location filename="../../core/network/faults.py" />
   <source>One-way rules keep trucks from entering or leaving {length} of road. Check the directions, unless the data just ends here.</source>
   <translation>Los sentidos únicos impiden a los camiones entrar o salir de {length} de vía. Revise los sentidos, salvo que los datos terminen aquí.</translation>
  </message>
  <message>
   <location filename="../../core/network/faults.py" />
   <source>A road stops {metres} m short of another. Extend it, or raise "Close gaps up to".</source>
   <translation>Una vía termina a {metres} m de otra. Prolónguela, o aumente "Unir huecos de hasta".</translation>
  </message>
  <message>
   <location filename="../../core/network/faults.py" />
   <source>A road stops {metres} m short of another. If they meet on the ground, extend it.</source>
   <translation>Una vía termina a {metres} m de otra. Si se unen en el terreno, prolónguela.</translation>
  </message>
  <message>
   <location filename="../../core/network/faults.py" />
   <source>Two roads cross without meeting. Unless one is a bridge, add a junction or turn on "Join roads where they cross".</source>
   <translation>Dos vías se cruzan sin unirse. Salvo que una sea un puente, añada un empalme o active "Unir las vías donde se cruzan".</translation>
  </message>
  <message>
   <location filename="../../core/network/mesh.py" />
   <source>No road can be driven. Choose a line layer of roads, and check their class.</source>
   <translation>Ninguna vía es transitable. Elija una capa de líneas de vías, y revise su clase.</translation>
  </message>
  <message>
   <location filename="../../core/network/mesh.py" />
   <source>Some roads' coordinates are not on Earth. Give the layer its true CRS.</source>
   <translation>Las coordenadas de algunas vías están fuera de la Tierra. Asigne a la capa su verdadero SRC.</translation>
  </message>
  <message>
   <location filename="../../core/network/mesh.py" />
   <source>A road's hazard is outside 0 to 1. Give it as a probability.</source>
   <translation>La amenaza de una vía no está entre 0 y 1. Indíquela como probabilidad.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>The sources are on small parts of the network: {usable} of road, where the largest part has {largest}. Move them, or see the breaks and one-way traps in "Check network".</source>
   <translation>Las fuentes están en partes pequeñas de la red: {usable} de vía, y la parte mayor tiene {largest}. Muévalas, o vea los cortes y las trampas de sentido único en "Revisar la red".</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>The source is on a small part of the network: {usable} of road, where the largest part has {largest}. Move it, or see the breaks and one-way traps in "Check network".</source>
   <translation>La fuente está en una parte pequeña de la red: {usable} de vía, y la parte mayor tiene {largest}. Muévala, o vea los cortes y las trampas de sentido único en "Revisar la red".</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>Trucks can drive from a source and back on {usable} of the {total} of road.</source>
   <translation>Los camiones pueden salir de una fuente y volver por {usable} de un total de {total} de vía.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>Closures keep them off {length}.</source>
   <translation>Los cierres les impiden usar {length}.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>"Most hazard on a road" keeps them off {length}.</source>
   <translation>"Amenaza máx. de una vía" les impide usar {length}.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>Breaks and one-way traps cut off {length}: "Check network" shows where.</source>
   <translation>Los cortes y las trampas de sentido único aíslan {length}: "Revisar la red" muestra dónde.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>Gaps of up to {metres} m closed: {count}.</source>
   <translation>Huecos de hasta {metres} m unidos: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>Crossings made into junctions: {count}.</source>
   <translation>Cruces convertidos en empalmes: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>Lines drawn twice, and counted once: {count}.</source>
   <translation>Líneas dibujadas dos veces, y contadas una: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>Lines of no length, dropped: {count}.</source>
   <translation>Líneas sin longitud, omitidas: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>Closures shut or cut off {length} of road for trucks.</source>
   <translation>Los cierres bloquean o aíslan {length} de vía para los camiones.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>No truck passes a closure. The closures cut off no other road.</source>
   <translation>Ningún camión pasa por un cierre. Los cierres no aíslan ninguna otra vía.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>Closures that touch no road, and so shut none: {count}. Draw lines across the road, and points within {metres} m of it.</source>
   <translation>Cierres que no tocan ninguna vía, y por eso no cierran nada: {count}. Dibuje las líneas atravesando la vía, y los puntos a menos de {metres} m de ella.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>Closures with another road beside them, within {metres} m, that trucks may still take: {count}. Zoom in, and close that road too if it is blocked.</source>
   <translation>Cierres con otra vía al lado, a menos de {metres} m, que los camiones aún pueden tomar: {count}. Acerque el mapa, y cierre también esa vía si está bloqueada.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>Closure lines that shut much less road than their own length: {count}. Where a line follows no road, it shuts only the spots where it crosses one. To shut a stretch, draw the line along it, within 100 m.</source>
   <translation>Líneas de cierre que cierran mucha menos vía que su propia longitud: {count}. Donde una línea no sigue una vía, solo cierra los puntos en que cruza alguna. Para cerrar un sector, dibuje la línea a lo largo de él, a menos de 100 m.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>Closure lines that shut the road beside them, and leave open one that they cross: {count}. Zoom in, and close that road too if it was meant.</source>
   <translation>Líneas de cierre que cierran la vía de al lado, y dejan abierta una que cruzan: {count}. Acerque el mapa, y cierre también esa vía si era su intención.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>No truck drives the {length} of road whose hazard is above {limit} ("Most hazard on a road"). That cuts off {beyond} of other road. People still walk there.</source>
   <translation>Ningún camión pasa por {length} de vía con una amenaza mayor de {limit} ("Amenaza máx. de una vía"). Eso aísla {beyond} de otras vías. La gente aún pasa a pie.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>No hazard was given, so the plans take every open road to be passable. The risk on the roads is unknown, not zero.</source>
   <translation>No se indicó ninguna amenaza, así que los planes dan por transitable toda vía abierta. El riesgo en las vías es desconocido, no cero.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>Roads of unknown hazard: {count}. They count as {hazard}; see "Hazard where unknown".</source>
   <translation>Vías de amenaza desconocida: {count}. Cuentan como {hazard}; vea "Amenaza si se desconoce".</translation>
  </message>
  <message>
   <location filename="../../core/network/sites.py" />
   <source>Two sites share an id, or one has the sources' -1. Give each its own.</source>
   <translation>Dos sitios comparten un id, o uno tiene el -1 de las fuentes. Asigne a cada uno el suyo.</translation>
  </message>
  <message>
   <location filename="../../core/network/sites.py" />
   <source>Tank {number}</source>
   <translation>Tanque {number}</translation>
  </message>
  <message>
   <location filename="../../core/network/snapping.py" />
   <source>Latitude and longitude seem to be swapped: exchange the X and Y fields.</source>
   <translation>La latitud y la longitud parecen estar invertidas: intercambie los campos X e Y.</translation>
  </message>
  <message>
   <location filename="../../core/network/snapping.py" />
   <source>The nearest road is {distance} away. Check the layer's coordinates and CRS, add the missing roads, or raise "Farthest from a road".</source>
   <translation>La vía más cercana está a {distance}. Revise las coordenadas y el SRC de la capa, añada las vías que faltan, o aumente "Distancia máx. a una vía".</translation>
  </message>
  <message>
   <location filename="../../core/network/snapping.py" />
   <source>The coordinates are not on Earth. Give the layer its true CRS.</source>
   <translation>Las coordenadas están fuera de la Tierra. Asigne a la capa su verdadero SRC.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>There is no source. Give at least one place where trucks load water.</source>
   <translation>No hay ninguna fuente. Indique al menos un lugar donde los camiones cargan agua.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>Trucks can use none of the sources.</source>
   <translation>Los camiones no pueden usar ninguna de las fuentes.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>No road lets a truck drive out and back. Check the closures and the one-way field.</source>
   <translation>Ninguna vía permite a un camión salir y volver. Revise los cierres y el campo de sentido único.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>No road within "Most hazard on a road" lets a truck drive out and back. Raise that limit, or check the hazard field.</source>
   <translation>Ninguna vía que cumpla "Amenaza máx. de una vía" permite a un camión salir y volver. Aumente ese límite, o revise el campo de amenaza.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>The source misses the roads.</source>
   <translation>La fuente queda lejos de las vías.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>Closures shut the source's road, so no truck can leave and return. Open that road, or move the source to one that is open.</source>
   <translation>Hay cierres en la vía de la fuente, así que ningún camión puede salir y volver. Abra esa vía, o mueva la fuente a una que esté abierta.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>The source's road is above "Most hazard on a road", so no truck may leave. Raise that limit, or move the source to a safer road.</source>
   <translation>La vía de la fuente supera "Amenaza máx. de una vía", así que ningún camión puede salir. Aumente ese límite, o mueva la fuente a una vía más segura.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>The source's road is one-way with no way back, and no usable road is near. Move the source, or run "Check network" and mend the roads.</source>
   <translation>La vía de la fuente es de sentido único y sin regreso, y no hay otra transitable cerca. Mueva la fuente, o use "Revisar la red" y corrija las vías.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>The source {name} is left out, as it misses the roads.</source>
   <translation>La fuente {name} queda fuera, porque está lejos de las vías.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>The source {name} is left out, as closures shut its road. Open that road, or move the source to one that is open.</source>
   <translation>La fuente {name} queda fuera, porque hay cierres en su vía. Abra esa vía, o mueva la fuente a una que esté abierta.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>The source {name} is left out, as its road is above "Most hazard on a road". Raise that limit, or move the source to a safer road.</source>
   <translation>La fuente {name} queda fuera, porque su vía supera "Amenaza máx. de una vía". Aumente ese límite, o mueva la fuente a una vía más segura.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>The source {name} is left out, as its road is one-way with no way back. Move the source, or run "Check network" and mend the roads.</source>
   <translation>La fuente {name} queda fuera, porque su vía es de sentido único y sin regreso. Mueva la fuente, o use "Revisar la red" y corrija las vías.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>Trucks start {distance} from the source, as its nearest road is closed or leads nowhere. Check that they can get there.</source>
   <translation>Los camiones parten a {distance} de la fuente, porque su vía más cercana está cerrada o no lleva a ninguna parte. Verifique que puedan llegar allí.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>Trucks start {distance} from the source {name}, as its nearest road is closed or leads nowhere. Check that they can get there.</source>
   <translation>Los camiones parten a {distance} de la fuente {name}, porque su vía más cercana está cerrada o no lleva a ninguna parte. Verifique que puedan llegar allí.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>The source is {distance} from the road where the trucks start. Check its place.</source>
   <translation>La fuente está a {distance} de la vía de donde parten los camiones. Revise su ubicación.</translation>
  </message>
  <message>
   <location filename="../../core/network/sources.py" />
   <source>The source {name} is {distance} from the road where its trucks start. Check its place.</source>
   <translation>La fuente {name} está a {distance} de la vía de donde parten sus camiones. Revise su ubicación.</translation>
  </message>
  <message>
   <location filename="../../core/network/truck_limits.py" />
   <source>Roads ruled out for a truck of {weight} t, {height} m high and {width} m wide: {count} (by weight: {by_weight}; by height: {by_height}; by width: {by_width}). If your largest truck differs, set its "Weight when full", "Height" and "Width".</source>
   <translation>Vías descartadas para un camión de {weight} t, {height} m de alto y {width} m de ancho: {count} (por peso: {by_weight}; por altura: {by_height}; por ancho: {by_width}). Si su camión más grande es distinto, defina su "Peso con carga", "Altura" y "Ancho".</translation>
  </message>
  <message>
   <location filename="../../core/network/truck_limits.py" />
   <source>No road can take the largest truck.</source>
   <translation>Ninguna vía admite el camión más grande.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Its roads do not link it with a source</source>
   <translation>Sus vías no lo conectan con ninguna fuente</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Cut off by a closure</source>
   <translation>Aislado por un cierre</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Cut off by a road above "Most hazard on a road"</source>
   <translation>Aislado por una vía que supera "Amenaza máx. de una vía"</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Lies at 0, 0: its coordinates are probably missing</source>
   <translation>Está en 0, 0: probablemente faltan sus coordenadas</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Its coordinates are not on Earth</source>
   <translation>Sus coordenadas están fuera de la Tierra</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>{distance} from the nearest road</source>
   <translation>A {distance} de la vía más cercana</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>People in need: {all}. Can reach a site: {served}. Unreachable: {rest}.</source>
   <translation>Personas necesitadas: {all}. Pueden llegar a un sitio: {served}. Inaccesibles: {rest}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>People in need: {all}, which is {share}% of {population}. Can reach a site: {served}. Unreachable: {rest}.</source>
   <translation>Personas necesitadas: {all}, es decir, el {share}% de {population}. Pueden llegar a un sitio: {served}. Inaccesibles: {rest}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Can reach a site, but beyond the walking limit: {least} to {most} people, by plan.</source>
   <translation>Pueden llegar a un sitio, pero fuera del límite a pie: de {least} a {most} personas, según el plan.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>People who can reach a site, but beyond the walking limit: {most}.</source>
   <translation>Personas que pueden llegar a un sitio, pero fuera del límite a pie: {most}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>People who fetch their water at a source in plan {number}, and get none by truck: {people}. If they cannot, turn off "People can fetch water at a source".</source>
   <translation>Personas que recogen el agua en una fuente en el plan {number}, y no la reciben por camión: {people}. Si no pueden hacerlo, desactive "Se puede recoger agua en una fuente".</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Left out, as more than {distance} from any road: {names} (people: {people}). They are in the layer "Not served". Add their tracks to the roads, or raise "Farthest from a road".</source>
   <translation>Quedan fuera, por estar a más de {distance} de toda vía: {names} (personas: {people}). Figuran en la capa "Sin atender". Añada sus caminos a las vías, o aumente "Distancia máx. a una vía".</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Left out, as their roads lead to no source: {names} (people: {people}). They are in the layer "Not served". "Check network" shows where the roads break.</source>
   <translation>Quedan fuera, porque sus vías no llevan a ninguna fuente: {names} (personas: {people}). Figuran en la capa "Sin atender". "Revisar la red" muestra dónde se cortan las vías.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Taken to walk straight to a farther road, as the nearest leads nowhere: {names} (people: {people}). Check that nothing, such as a river, is in their way.</source>
   <translation>Se supone que caminan en línea recta a una vía más lejana, pues la más cercana no lleva a ninguna parte: {names} (personas: {people}). Verifique que nada, como un río, les corte el paso.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Sites moved more than {distance}, as trucks cannot use their nearest road: {count} of {all}. "Check network" shows why.</source>
   <translation>Sitios movidos más de {distance}, porque los camiones no pueden usar su vía más cercana: {count} de {all}. "Revisar la red" muestra por qué.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Sites that a truck can reach and return from: {usable} of {all}.</source>
   <translation>Sitios a los que un camión puede ir y volver: {usable} de {all}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>The candidate sites were thinned to {count}, spread by where people live. Everyone still counts. Raise "Most sites from population" for finer plans.</source>
   <translation>Los sitios candidatos se redujeron a {count}, repartidos según dónde vive la gente. Todas las personas siguen contando. Aumente "Máx. de sitios de población" para obtener planes más finos.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Sites left out, as too far from any road: {names}.</source>
   <translation>Sitios omitidos, por estar muy lejos de toda vía: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Sites left out, as their roads do not lead to a source and back: {names}.</source>
   <translation>Sitios omitidos, porque sus vías no permiten ir a una fuente y volver: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Sites left out, as closures cut them off: {names}.</source>
   <translation>Sitios omitidos, porque los cierres los aíslan: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Sites left out, as roads above "Most hazard on a road" cut them off: {names}.</source>
   <translation>Sitios omitidos, porque los aíslan vías que superan "Amenaza máx. de una vía": {names}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Sites moved to a farther road, as trucks cannot use the nearest: {names}.</source>
   <translation>Sitios movidos a una vía más lejana, porque los camiones no pueden usar la más cercana: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Sites whose tank would stand more than {distance} away, on a usable road: {names}.</source>
   <translation>Sitios cuyo tanque quedaría a más de {distance}, en una vía transitable: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Tanks that are required or in use, but are planned on a usable road more than {distance} away: {names}. If trucks can get nearer, add that track to the roads.</source>
   <translation>Tanques obligatorios o en uso, pero planificados en una vía transitable a más de {distance}: {names}. Si los camiones pueden acercarse más, añada ese camino a las vías.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Sites that get a tank in every plan: {names}.</source>
   <translation>Sitios con tanque en todos los planes: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Sites that you ruled out: {names}.</source>
   <translation>Sitios que usted descartó: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Required, but in no plan, as no truck can reach them and return: {names}.</source>
   <translation>Obligatorios, pero en ningún plan, porque ningún camión puede ir y volver: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Tanks in use that no truck can reach, and that are not scored: {names}.</source>
   <translation>Tanques en uso a los que no llega ningún camión, y que no se evalúan: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Required, but no longer among the sites: {names}.</source>
   <translation>Obligatorios, pero ya no figuran entre los sitios: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/accounting.py" />
   <source>Tanks of the previous plan that no truck can reach and return from, and that are removed from every plan: {tanks}.</source>
   <translation>Tanques del plan anterior a los que ningún camión puede ir y volver, y que se retiran de todos los planes: {tanks}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>These head counts cannot be right: {places}. Correct them, or choose another field under "Head count".</source>
   <translation>Estos números de habitantes no pueden ser correctos: {places}. Corríjalos, o elija otro campo en "Habitantes".</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>These places have far more people than any other: {places}. Check them.</source>
   <translation>Estos lugares tienen mucha más gente que los demás: {places}. Revíselos.</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>The population adds up to {counted}, and is scaled to the "Known head count" of {known}.</source>
   <translation>La población suma {counted}, y se ajusta a la "Población conocida" de {known}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>Check that both are for the same area.</source>
   <translation>Verifique que ambas sean de la misma zona.</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>The fleet has a truck of {litres} litres. Give its load in litres: 1 m³ is 1 000.</source>
   <translation>La flota tiene un camión de {litres} litros. Indique su carga en litros: 1 m³ son 1 000.</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>"Truck load" is {litres} litres. Give it in litres: 1 m³ is 1 000.</source>
   <translation>"Carga del camión" es de {litres} litros. Indíquela en litros: 1 m³ son 1 000.</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>A "Truck load" of {litres} litres is more than a road tanker holds. Check it.</source>
   <translation>Una "Carga del camión" de {litres} litros es más de lo que lleva un camión cisterna. Revísela.</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>This water would take {loads} truck loads a day. The most is for {places}. Check the head counts, "Own litres a day" and "Truck load", or plan for a smaller area.</source>
   <translation>Esta agua requeriría {loads} cargas de camión al día. La mayor parte es para {places}. Revise los habitantes, "Litros propios al día" y "Carga del camión", o planifique una zona menor.</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>{name} (litres: {litres})</source>
   <translation>{name} (litros: {litres})</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>{name} (people: {people})</source>
   <translation>{name} (personas: {people})</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>There are {count} trucks. Check that this counts trucks, not litres.</source>
   <translation>Hay {count} camiones. Verifique que sean camiones, no litros.</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>"Water per person and day" is {litres} litres, where Sphere's minimum is 15. Check that it is for one person and one day.</source>
   <translation>"Agua por persona y día" es de {litres} litros, y el mínimo de Esfera es 15. Verifique que sea para una persona y un día.</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>"Bladder size" is {litres} litres. Give it in litres: 1 m³ is 1 000.</source>
   <translation>"Volumen de la vejiga" es de {litres} litros. Indíquelo en litros: 1 m³ son 1 000.</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>These sources yield next to nothing: {sources}. Give a yield in litres a day: 1 m³ is 1 000.</source>
   <translation>Estas fuentes casi no dan agua: {sources}. Indique el caudal en litros al día: 1 m³ son 1 000.</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>These sites have unlikely "Own litres a day": {places}. Give them in litres: 1 m³ is 1 000.</source>
   <translation>Estos sitios tienen "Litros propios al día" poco creíbles: {places}. Indíquelos en litros: 1 m³ son 1 000.</translation>
  </message>
  <message>
   <location filename="../../core/planning/amounts.py" />
   <source>Roads with a speed of 0 or less, or with impossible minutes: {count}. They are driven at their own speed or else at {speed} km/h. Mark them closed if they are.</source>
   <translation>Vías con velocidad de 0 o menos, o con minutos imposibles: {count}. Se recorren a su propia velocidad o, si no, a {speed} km/h. Márquelas como cerradas si lo están.</translation>
  </message>
  <message>
   <location filename="../../core/planning/editing/editor.py" />
   <source>A plan needs a tank. Add another before you remove this one.</source>
   <translation>Un plan necesita un tanque. Añada otro antes de retirar este.</translation>
  </message>
  <message>
   <location filename="../../core/planning/editing/editor.py" />
   <source>No truck can drive there and back in one shift of {shift}. Put the tank nearer to a source that has trucks and water.</source>
   <translation>Ningún camión puede ir allí y volver en un turno de {shift}. Ponga el tanque más cerca de una fuente con camiones y agua.</translation>
  </message>
  <message>
   <location filename="../../core/planning/editing/editor.py" />
   <source>A tank there would supply nobody: no truck or water is left for it. Remove another tank first.</source>
   <translation>Un tanque allí no abastecería a nadie: no quedan camiones o agua para él. Retire antes otro tanque.</translation>
  </message>
  <message>
   <location filename="../../core/planning/editing/editor.py" />
   <source>Tank {number} stands there already. Choose another place.</source>
   <translation>El tanque {number} ya está allí. Elija otro lugar.</translation>
  </message>
  <message>
   <location filename="../../core/planning/editing/editor.py" />
   <source>Tank {number} stays: it stands at the best place on that road.</source>
   <translation>El tanque {number} no se mueve: está en el mejor lugar de esa vía.</translation>
  </message>
  <message>
   <location filename="../../core/planning/editing/editor.py" />
   <source>This plan has no tank {number}.</source>
   <translation>Este plan no tiene el tanque {number}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/editing/editor.py" />
   <source>Tank {number} must stay, as its site is locked in or has litres of its own. To free it, change that in the panel and plan again.</source>
   <translation>El tanque {number} debe quedarse, porque su sitio está fijado o tiene litros propios. Para liberarlo, cambie eso en el panel y vuelva a planificar.</translation>
  </message>
  <message>
   <location filename="../../core/planning/editing/editor.py" />
   <source>A tank there would supply nobody: everyone near it has a shorter walk to other water. Put it nearer to people who lack water.</source>
   <translation>Un tanque allí no abastecería a nadie: todos los de alrededor tienen agua más cerca. Póngalo más cerca de personas sin agua.</translation>
  </message>
  <message>
   <location filename="../../core/planning/editing/editor.py" />
   <source>A tank there would supply nobody: no people are within a walk of {limit}. Put it nearer to where they live.</source>
   <translation>Un tanque allí no abastecería a nadie: no vive nadie a {limit} a pie o menos. Póngalo más cerca de donde vive la gente.</translation>
  </message>
  <message>
   <location filename="../../core/planning/editing/placing.py" />
   <source>These plans cannot be edited, as their file does not hold all the roads and footpaths: it is from an earlier Relief Tours, or the area is too large. Plan again, on a smaller area if need be.</source>
   <translation>Estos planes no se pueden editar, porque su archivo no contiene todas las vías y senderos: es de una versión anterior de Relief Tours, o la zona es demasiado grande. Vuelva a planificar, con una zona menor si hace falta.</translation>
  </message>
  <message>
   <location filename="../../core/planning/editing/placing.py" />
   <source>That place is off the Earth. Click nearer to your roads.</source>
   <translation>Ese punto está fuera de la Tierra. Haga clic más cerca de sus vías.</translation>
  </message>
  <message>
   <location filename="../../core/planning/editing/placing.py" />
   <source>That place is {distance} from the nearest road for trucks. Put the tank nearer to one.</source>
   <translation>Ese lugar está a {distance} de la vía para camiones más cercana. Ponga el tanque más cerca de una.</translation>
  </message>
  <message>
   <location filename="../../core/planning/editing/placing.py" />
   <source>No truck can reach that place: its road does not lead to a source and back. Put the tank on a road that does.</source>
   <translation>Ningún camión llega a ese lugar: su vía no permite ir a una fuente y volver. Ponga el tanque en una vía que sí lo permita.</translation>
  </message>
  <message>
   <location filename="../../core/planning/editing/placing.py" />
   <source>No truck can reach that place: a closure cuts it off. Put the tank on the open side.</source>
   <translation>Ningún camión llega a ese lugar: un cierre lo aísla. Ponga el tanque del lado abierto.</translation>
  </message>
  <message>
   <location filename="../../core/planning/editing/placing.py" />
   <source>No truck may go there: the way takes a road above "Most hazard on a road". Put the tank by a safer road.</source>
   <translation>Ningún camión puede ir allí: la ruta pasa por una vía que supera "Amenaza máx. de una vía". Ponga el tanque junto a una vía más segura.</translation>
  </message>
  <message>
   <location filename="../../core/planning/formulation.py" />
   <source>Both required and ruled out: {names}. Undo one of the two.</source>
   <translation>Obligatorios y descartados a la vez: {names}. Deshaga una de las dos marcas.</translation>
  </message>
  <message>
   <location filename="../../core/planning/formulation.py" />
   <source>Every site that a truck can reach is ruled out. Allow at least one.</source>
   <translation>Todos los sitios a los que llega un camión están descartados. Permita al menos uno.</translation>
  </message>
  <message>
   <location filename="../../core/planning/formulation.py" />
   <source>The fleet has no truck at a source that can be used. Add trucks, or free some from their source.</source>
   <translation>La flota no tiene ningún camión en una fuente utilizable. Añada camiones, o desvincule algunos de su fuente.</translation>
  </message>
  <message>
   <location filename="../../core/planning/formulation.py" />
   <source>No tank of the plan in use can be kept: trucks cannot reach them within a shift, or nobody lives near them. Allow some tanks to change.</source>
   <translation>No se puede mantener ningún tanque del plan en uso: los camiones no llegan a ellos en un turno, o nadie vive cerca. Permita cambiar algunos tanques.</translation>
  </message>
  <message>
   <location filename="../../core/planning/limits.py" />
   <source>Give at least one population point.</source>
   <translation>Indique al menos un punto de población.</translation>
  </message>
  <message>
   <location filename="../../core/planning/limits.py" />
   <source>There is no candidate site. Give some, or leave the layer out.</source>
   <translation>No hay ningún sitio candidato. Indique algunos, o no use esa capa.</translation>
  </message>
  <message>
   <location filename="../../core/planning/limits.py" />
   <source>With the required sites and the previous plan's tanks there are {count} sites, and the limit is {most}. Require fewer, give fewer candidates, or lower "Most sites from population".</source>
   <translation>Con los sitios obligatorios y los tanques del plan anterior hay {count} sitios, y el límite es {most}. Exija menos, indique menos candidatos, o reduzca "Máx. de sitios de población".</translation>
  </message>
  <message>
   <location filename="../../core/planning/limits.py" />
   <source>There are {count} roads, and the limit is {most}. Clip the layer to the affected area, or filter out the minor roads.</source>
   <translation>Hay {count} vías, y el límite es {most}. Recorte la capa a la zona afectada, o quite las vías menores con un filtro.</translation>
  </message>
  <message>
   <location filename="../../core/planning/limits.py" />
   <source>There are {count} population points, and the limit is {most}. Clip the layer to the affected area, or sum it into a coarser grid.</source>
   <translation>Hay {count} puntos de población, y el límite es {most}. Recorte la capa a la zona afectada, o súmela en una cuadrícula más gruesa.</translation>
  </message>
  <message>
   <location filename="../../core/planning/limits.py" />
   <source>There are {count} candidate sites, and the limit is {most}. Select or filter the likeliest, or leave the layer out to have sites picked from the population.</source>
   <translation>Hay {count} sitios candidatos, y el límite es {most}. Seleccione o filtre los más probables, o no use esa capa para que los sitios se tomen de la población.</translation>
  </message>
  <message>
   <location filename="../../core/planning/limits.py" />
   <source>This run needs about {needed} GB of memory, and the computer has {installed} GB. Clip the roads and the population to the affected area, or use fewer candidate sites.</source>
   <translation>Este cálculo necesita unos {needed} GB de memoria, y el equipo tiene {installed} GB. Recorte las vías y la población a la zona afectada, o use menos sitios candidatos.</translation>
  </message>
  <message>
   <location filename="../../core/planning/pipeline.py" />
   <source>Searching for plans</source>
   <translation>Buscando planes</translation>
  </message>
  <message>
   <location filename="../../core/planning/pipeline.py" />
   <source>Tracing the tours</source>
   <translation>Trazando los recorridos</translation>
  </message>
  <message>
   <location filename="../../core/planning/pipeline.py" />
   <source>Scoring the tanks in use</source>
   <translation>Evaluando los tanques en uso</translation>
  </message>
  <message>
   <location filename="../../core/planning/pipeline.py" />
   <source>The search worked on {count} hazard levels, rounded up. The figures shown are from the true hazards.</source>
   <translation>La búsqueda usó {count} niveles de amenaza, redondeados hacia arriba. Las cifras mostradas provienen de las amenazas reales.</translation>
  </message>
  <message>
   <location filename="../../core/planning/place_lists.py" />
   <source>{count} places, most of all near latitude and longitude {spots}</source>
   <translation>{count} lugares, sobre todo cerca de la latitud y longitud {spots}</translation>
  </message>
  <message>
   <location filename="../../core/planning/plan_notes.py" />
   <source>Trucks that no plan uses, as their source is left out: {count}. Free them from it, if they can drive to another.</source>
   <translation>Camiones que ningún plan usa, porque su fuente queda fuera: {count}. Desvincúlelos de ella, si pueden ir a otra.</translation>
  </message>
  <message>
   <location filename="../../core/planning/plan_notes.py" />
   <source>Too far to drive there and back in one shift of {shift}: {names}. A shift of {needed} would reach them all.</source>
   <translation>Demasiado lejos para ir y volver en un turno de {shift}: {names}. Un turno de {needed} alcanzaría para todos.</translation>
  </message>
  <message>
   <location filename="../../core/planning/plan_notes.py" />
   <source>Sites whose only source has no truck or no water: {names}.</source>
   <translation>Sitios cuya única fuente no tiene camiones o no tiene agua: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/plan_notes.py" />
   <source>Tanks of the plan in use that are removed without counting as a change, as they lie beyond a shift or nobody comes to them: {tanks}.</source>
   <translation>Tanques del plan en uso que se retiran sin contar como cambio, porque no se alcanzan en un turno o nadie acude a ellos: {tanks}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/plan_notes.py" />
   <source>Tanks that must stay, but get no water in plan {number}: {tanks}. Nobody comes to them, or no truck or water is left for them.</source>
   <translation>Tanques que deben quedarse, pero no reciben agua en el plan {number}: {tanks}. Nadie acude a ellos, o no les quedan camiones o agua.</translation>
  </message>
  <message>
   <location filename="../../core/planning/plan_notes.py" />
   <source>No plan was found that fits your settings. These come closest.</source>
   <translation>No se halló ningún plan que cumpla su configuración. Estos son los que más se acercan.</translation>
  </message>
  <message>
   <location filename="../../core/planning/plan_notes.py" />
   <source>Plan {number}: {why}</source>
   <translation>Plan {number}: {why}</translation>
  </message>
  <message>
   <location filename="../../core/planning/plan_notes.py" />
   <source>Longer shifts, larger loads or less water would need fewer trucks.</source>
   <translation>Con turnos más largos, cargas mayores o menos agua harían falta menos camiones.</translation>
  </message>
  <message>
   <location filename="../../core/planning/plan_notes.py" />
   <source>With a "Least ration", every plan fits the trucks that you have.</source>
   <translation>Con una "Ración mínima", todo plan se ajusta a los camiones que usted tiene.</translation>
  </message>
  <message>
   <location filename="../../core/planning/preprocessing.py" />
   <source>Counting risky sections</source>
   <translation>Contando los tramos de riesgo</translation>
  </message>
  <message>
   <location filename="../../core/planning/preprocessing.py" />
   <source>Joining roads</source>
   <translation>Uniendo las vías</translation>
  </message>
  <message>
   <location filename="../../core/planning/preprocessing.py" />
   <source>Measuring walks</source>
   <translation>Midiendo las caminatas</translation>
  </message>
  <message>
   <location filename="../../core/planning/preprocessing.py" />
   <source>Finding safe and fast paths</source>
   <translation>Buscando rutas seguras y rápidas</translation>
  </message>
  <message>
   <location filename="../../core/planning/refusals.py" />
   <source>No truck can reach a site: the roads do not lead there from the sources that have both trucks and water. Free some trucks from their source, or add a source.</source>
   <translation>Ningún camión puede llegar a un sitio: las vías no llevan allí desde las fuentes que tienen camiones y agua. Desvincule algunos camiones de su fuente, o añada una fuente.</translation>
  </message>
  <message>
   <location filename="../../core/planning/refusals.py" />
   <source>No tank would supply anybody, as no site with room for them is within a walk of {limit} of the people who need one. Add sites, or raise "Walking limit".</source>
   <translation>Ningún tanque abastecería a nadie, porque no hay un sitio con capacidad a {limit} a pie o menos de quienes lo necesitan. Añada sitios, o aumente "Límite a pie".</translation>
  </message>
  <message>
   <location filename="../../core/planning/refusals.py" />
   <source>Everyone is nearer to a source than to any site, but the sources can supply only {supplied} of {people} people on foot. Turn off "People can fetch water at a source", or add sites nearer to them.</source>
   <translation>Todos están más cerca de una fuente que de cualquier sitio, pero las fuentes solo pueden abastecer a pie a {supplied} de {people} personas. Desactive "Se puede recoger agua en una fuente", o añada sitios más cercanos a la gente.</translation>
  </message>
  <message>
   <location filename="../../core/planning/refusals.py" />
   <source>No tank is needed: everyone is nearer to a source than to any site. If people cannot fetch water there, turn off "People can fetch water at a source".</source>
   <translation>No hace falta ningún tanque: todos están más cerca de una fuente que de cualquier sitio. Si no se puede recoger agua allí, desactive "Se puede recoger agua en una fuente".</translation>
  </message>
  <message>
   <location filename="../../core/planning/refusals.py" />
   <source>No truck can drive to a site and back in one shift of {shift}. The nearest takes {needed}. Make the "Shift" longer, or add a nearer source.</source>
   <translation>Ningún camión puede ir a un sitio y volver en un turno de {shift}. El más cercano requiere {needed}. Alargue el "Turno", o añada una fuente más cercana.</translation>
  </message>
  <message>
   <location filename="../../core/planning/refusals.py" />
   <source>Every source that trucks work from has a yield of 0. Give the litres of a day.</source>
   <translation>Todas las fuentes donde cargan los camiones tienen un caudal de 0. Indique los litros de un día.</translation>
  </message>
  <message>
   <location filename="../../core/planning/refusals.py" />
   <source>The people who fetch water at the sources take all of it, even at the least ration. Add a source, or turn off "People can fetch water at a source" to share the water out.</source>
   <translation>Quienes recogen agua en las fuentes la consumen toda, aun con la ración mínima. Añada una fuente, o desactive "Se puede recoger agua en una fuente" para repartir el agua.</translation>
  </message>
  <message>
   <location filename="../../core/planning/shortfalls.py" />
   <source>Only {share}% of people are within the walking limit, you asked for {asked}%. Add sites, or change "Walking limit" or "Least share within the limit".</source>
   <translation>Solo el {share}% de las personas está dentro del límite a pie; usted pidió el {asked}%. Añada sitios, o cambie "Límite a pie" o "Mínimo dentro del límite".</translation>
  </message>
  <message>
   <location filename="../../core/planning/shortfalls.py" />
   <source>Only {share}% of people get water within the walking limit, you asked for {asked}%. Add trucks, water or sites, or lower "Least share within the limit".</source>
   <translation>Solo el {share}% de las personas recibe agua dentro del límite a pie; usted pidió el {asked}%. Añada camiones, agua o sitios, o reduzca "Mínimo dentro del límite".</translation>
  </message>
  <message>
   <location filename="../../core/planning/shortfalls.py" />
   <source>Needs {needed} litres from {source}, which gives {have}.</source>
   <translation>Necesita {needed} litros de {source}, que da {have}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/shortfalls.py" />
   <source>Its tanks must have {litres} litres more than the trucks and sources can give.</source>
   <translation>Sus tanques deben recibir {litres} litros más de lo que pueden dar los camiones y las fuentes.</translation>
  </message>
  <message>
   <location filename="../../core/planning/shortfalls.py" />
   <source>Needs {needed} trucks, you have {have}.</source>
   <translation>Necesita {needed} camiones; usted tiene {have}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/shortfalls.py" />
   <source>Needs {needed} trucks of {litres} litres, you have {have}.</source>
   <translation>Necesita {needed} camiones de {litres} litros; usted tiene {have}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/shortfalls.py" />
   <source>Its longest trip needs a shift of {needed}, yours is {have}.</source>
   <translation>Su viaje más largo necesita un turno de {needed}; el suyo es de {have}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/shortfalls.py" />
   <source>Its largest tank needs {needed} litres, and a truck brings {have}. Let trucks refill, or use larger ones.</source>
   <translation>Su tanque mayor necesita {needed} litros, y un camión lleva {have}. Permita recargar, o use camiones más grandes.</translation>
  </message>
  <message>
   <location filename="../../core/planning/shortfalls.py" />
   <source>Needs {needed} tanks, you allow {have}.</source>
   <translation>Necesita {needed} tanques; usted permite {have}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/shortfalls.py" />
   <source>Adds or removes {needed} tanks, you allow {have}.</source>
   <translation>Añade o retira {needed} tanques; usted permite {have}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/shortfalls.py" />
   <source>Its risk is {needed}, you allow {have}.</source>
   <translation>Su riesgo es de {needed}; usted permite {have}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/shortfalls.py" />
   <source>Needs {needed} of driving, you allow {have}.</source>
   <translation>Necesita {needed} de manejo; usted permite {have}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/study.py" />
   <source>{measure}, with detours</source>
   <translation>{measure}, con desvíos</translation>
  </message>
  <message>
   <location filename="../../core/planning/study.py" />
   <source>The roads have no hazard, so all measures agree. Choose or make a hazard field.</source>
   <translation>Las vías no tienen amenaza, así que todas las medidas coinciden. Elija o cree un campo de amenaza.</translation>
  </message>
  <message>
   <location filename="../../core/planning/walk_notes.py" />
   <source>In plan {number}, {people} people walk to their water over roads that are closed or probably impassable (hazard above {hazard}). They live at {names}. Check that they can get through on foot, or require a tank on their side.</source>
   <translation>En el plan {number}, {people} personas van a buscar agua por vías cerradas o probablemente intransitables (amenaza mayor de {hazard}). Viven en {names}. Verifique que puedan pasar a pie, o fije un tanque de su lado.</translation>
  </message>
  <message>
   <location filename="../../core/planning/walk_notes.py" />
   <source>People who do so in plan {number}: {people}.</source>
   <translation>Personas que lo hacen en el plan {number}: {people}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/walk_notes.py" />
   <source>Other plans may have such walks too.</source>
   <translation>Otros planes también pueden tener caminatas así.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/changes.py" />
   <source>Install</source>
   <translation>Instalar</translation>
  </message>
  <message>
   <location filename="../../core/reporting/changes.py" />
   <source>Remove</source>
   <translation>Retirar</translation>
  </message>
  <message>
   <location filename="../../core/reporting/changes.py" />
   <source>Remove: trucks cannot reach it</source>
   <translation>Retirar: los camiones no llegan</translation>
  </message>
  <message>
   <location filename="../../core/reporting/changes.py" />
   <source>Keep</source>
   <translation>Mantener</translation>
  </message>
  <message>
   <location filename="../../core/reporting/changes.py" />
   <source>Every tank stays where it is.</source>
   <translation>Todos los tanques se quedan donde están.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/changes.py" />
   <source>Tanks to install: {install}; to keep: {keep}; to remove: {remove}.</source>
   <translation>Tanques por instalar: {install}; por mantener: {keep}; por retirar: {remove}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/changes.py" />
   <source>Tanks to install: {install}; to keep: {keep}; to remove: {remove}, of which trucks cannot reach {cut_off}.</source>
   <translation>Tanques por instalar: {install}; por mantener: {keep}; por retirar: {remove}, de los cuales {cut_off} sin acceso para camiones.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>{time} more driving avoids the road at {before} risk; the worst left is at {after}.</source>
   <translation>Con {time} más de manejo se evita la vía con riesgo de {before}; la peor que queda tiene {after}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>The same driving avoids the road at {before} risk; the worst left is at {after}.</source>
   <translation>Con el mismo manejo se evita la vía con riesgo de {before}; la peor que queda tiene {after}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>{time} less driving also avoids the road at {before} risk; the worst left is at {after}.</source>
   <translation>Con {time} menos de manejo se evita además la vía con riesgo de {before}; la peor que queda tiene {after}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>{time} more driving, and the worst road is at {after} risk instead of {before}.</source>
   <translation>{time} más de manejo, y la peor vía tiene un riesgo de {after} en vez de {before}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>The same driving, but the worst road is at {after} risk instead of {before}.</source>
   <translation>El mismo manejo, pero la peor vía tiene un riesgo de {after} en vez de {before}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>{time} less driving, but the worst road is at {after} risk instead of {before}.</source>
   <translation>{time} menos de manejo, pero la peor vía tiene un riesgo de {after} en vez de {before}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>{time} more driving, with the worst road still at {after} risk.</source>
   <translation>{time} más de manejo, y la peor vía sigue con un riesgo de {after}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>The same driving, with the worst road still at {after} risk.</source>
   <translation>El mismo manejo, y la peor vía sigue con un riesgo de {after}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>{time} less driving, with the worst road still at {after} risk.</source>
   <translation>{time} menos de manejo, y la peor vía sigue con un riesgo de {after}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>{time} more driving.</source>
   <translation>{time} más de manejo.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>The same driving.</source>
   <translation>El mismo tiempo de manejo.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>{time} less driving.</source>
   <translation>{time} menos de manejo.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>{figure}: {after} instead of {before}.</source>
   <translation>{figure}: {after} en vez de {before}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>{people} more people have water within the walking limit.</source>
   <translation>Hay {people} personas más con agua dentro del límite a pie.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>{people} fewer people have water within the walking limit.</source>
   <translation>Hay {people} personas menos con agua dentro del límite a pie.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>One more person has water within the walking limit.</source>
   <translation>Hay una persona más con agua dentro del límite a pie.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>One person fewer has water within the walking limit.</source>
   <translation>Hay una persona menos con agua dentro del límite a pie.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>As many people have water within the walking limit.</source>
   <translation>Hay igual número de personas con agua dentro del límite a pie.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>No plan here beats the tanks in use without giving something up.</source>
   <translation>Ningún plan supera a los tanques en uso sin ceder en algo.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>Plan {numbers} beats the tanks in use.</source>
   <translation>El plan {numbers} supera a los tanques en uso.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/difference.py" />
   <source>Plans {numbers} beat the tanks in use.</source>
   <translation>Los planes {numbers} superan a los tanques en uso.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/directions.py" />
   <source>{turn}, then {next}</source>
   <translation>{turn}, luego {next}</translation>
  </message>
  <message>
   <location filename="../../core/reporting/directions.py" />
   <source>turn round</source>
   <translation>dé la vuelta</translation>
  </message>
  <message>
   <location filename="../../core/reporting/directions.py" />
   <source>roundabout exit {number}</source>
   <translation>salida {number} de la rotonda</translation>
  </message>
  <message>
   <location filename="../../core/reporting/directions.py" />
   <source>towards {place}</source>
   <translation>hacia {place}</translation>
  </message>
  <message>
   <location filename="../../core/reporting/directions.py" />
   <source>then {road}</source>
   <translation>luego {road}</translation>
  </message>
  <message>
   <location filename="../../core/reporting/directions.py" />
   <source>near {place}</source>
   <translation>cerca de {place}</translation>
  </message>
  <message>
   <location filename="../../core/reporting/directions.py" />
   <source>a bridge on the way</source>
   <translation>un puente en el camino</translation>
  </message>
  <message>
   <location filename="../../core/reporting/directions.py" />
   <source>over a bridge</source>
   <translation>por un puente</translation>
  </message>
  <message>
   <location filename="../../core/reporting/directions.py" />
   <source>as far as {road}</source>
   <translation>hasta {road}</translation>
  </message>
  <message>
   <location filename="../../core/reporting/directions.py" />
   <source>unnamed road</source>
   <translation>vía sin nombre</translation>
  </message>
  <message>
   <location filename="../../core/reporting/edits.py" />
   <source>Tank {number} ({place}), which supplied {people} people, is removed.</source>
   <translation>Se retira el tanque {number} ({place}), que abastecía a {people} personas.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/edits.py" />
   <source>Tank {number} is moved {distance} ({place}), and supplies {people} people.</source>
   <translation>El tanque {number} se mueve {distance} ({place}), y abastece a {people} personas.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/edits.py" />
   <source>Tank {number} is added ({place}), and supplies {people} people.</source>
   <translation>Se añade el tanque {number} ({place}), que abastece a {people} personas.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/edits.py" />
   <source>It stands on the road, {distance} from where you put it.</source>
   <translation>Queda en la vía, a {distance} de donde usted lo puso.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/edits.py" />
   <source>Tanks that would now supply nobody, and are removed: {numbers}.</source>
   <translation>Tanques que ya no abastecerían a nadie, y se retiran: {numbers}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/edits.py" />
   <source>Trips that keep their stops: {kept} of {all}.</source>
   <translation>Viajes que conservan sus paradas: {kept} de {all}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>The search ended when the plans stopped improving.</source>
   <translation>La búsqueda terminó cuando los planes dejaron de mejorar.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>The search used all its time. A longer one may find better plans.</source>
   <translation>La búsqueda agotó su tiempo. Una más larga podría hallar mejores planes.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>The search ran the generations asked for. More may find better plans.</source>
   <translation>La búsqueda completó las generaciones pedidas. Con más podría hallar mejores planes.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>The search was stopped early. A full one may find better plans.</source>
   <translation>La búsqueda se detuvo antes de tiempo. Una completa podría hallar mejores planes.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>People who can count on water if roads fail</source>
   <translation>Personas con agua aunque fallen vías</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Can count on it</source>
   <translation>Aun con fallas</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>People supplied</source>
   <translation>Personas abastecidas</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Supplied</source>
   <translation>Abastecidas</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>People left without water</source>
   <translation>Personas sin agua</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Without water</source>
   <translation>Sin agua</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Ration</source>
   <translation>Ración</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>People with water within a walk of {limit}</source>
   <translation>Personas con agua a {limit} a pie o menos</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Within limit</source>
   <translation>Dentro del límite</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>People whose walk to water is over {limit}</source>
   <translation>Personas a más de {limit} a pie del agua</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Beyond limit</source>
   <translation>Fuera del límite</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Mean walk of the supplied</source>
   <translation>Caminata media de los abastecidos</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Mean walk</source>
   <translation>A pie, media</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Longest walk of the supplied</source>
   <translation>Caminata máx. de los abastecidos</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Longest walk</source>
   <translation>A pie, máx.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>People who fetch water at a source</source>
   <translation>Personas que recogen agua en una fuente</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>At a source</source>
   <translation>En una fuente</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Driving, all trucks</source>
   <translation>Manejo total</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Driving</source>
   <translation>Manejo</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Tanks</source>
   <translation>Tanques</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Water trucked a day</source>
   <translation>Agua transportada al día</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Water</source>
   <translation>Agua</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Chance of the worst road failing</source>
   <translation>Prob. de falla de la peor vía</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Worst road</source>
   <translation>Peor vía</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Need not met, allowing for road failures</source>
   <translation>Necesidad no cubierta, con fallas de vías</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Need not met, if no road fails</source>
   <translation>Necesidad no cubierta, sin fallas de vías</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Lack of alternative ways, 0 to 1</source>
   <translation>Falta de rutas alternas, 0 a 1</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Few ways</source>
   <translation>Pocas rutas</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Unreachability, 0 to 1</source>
   <translation>Inaccesibilidad, 0 a 1</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Sections driven with a hazard of {alpha} or more</source>
   <translation>Tramos recorridos con amenaza de {alpha} o más</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Sections with a hazard of {alpha} or more, on the worst ways between stops</source>
   <translation>Tramos con amenaza de {alpha} o más, en las peores rutas entre paradas</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Risky sections</source>
   <translation>Tramos de riesgo</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>unknown</source>
   <translation>sin datos</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>No plan is better among those that send full loads straight out and back, and each tank's remainder on one shared tour.</source>
   <translation>No hay un plan mejor entre los que envían las cargas completas en viajes directos de ida y vuelta, y el resto de cada tanque en un recorrido compartido.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>No plan is better among those in which each truck makes one tour, and each tank gets one visit.</source>
   <translation>No hay un plan mejor entre aquellos en que cada camión hace un solo recorrido, y cada tanque recibe una sola visita.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>That holds where each leg takes a way that is fastest for its highest hazard.</source>
   <translation>Esto vale si cada etapa toma la ruta más rápida para su amenaza más alta.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>It drives a road that is probably impassable (hazard {hazard}). Check that road first.</source>
   <translation>Pasa por una vía probablemente intransitable (amenaza de {hazard}). Revise primero esa vía.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Tanks {numbers} can expect less than half their water: check their roads first.</source>
   <translation>Se espera que los tanques {numbers} reciban menos de la mitad de su agua: revise primero sus vías.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Tank {numbers} can expect less than half its water: check its roads first.</source>
   <translation>Se espera que el tanque {numbers} reciba menos de la mitad de su agua: revise primero sus vías.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Plan {number} (edited)</source>
   <translation>Plan {number} (editado)</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Plan {number}</source>
   <translation>Plan {number}</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>Tanks in use</source>
   <translation>Tanques en uso</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>yes</source>
   <translation>sí</translation>
  </message>
  <message>
   <location filename="../../core/reporting/figures.py" />
   <source>no</source>
   <translation>no</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>Trucks are the limit.</source>
   <translation>El límite son los camiones.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>Driving time or truck load is the limit.</source>
   <translation>El límite es el tiempo de manejo o la carga del camión.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>Water is the limit.</source>
   <translation>El límite es el agua.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>Tank capacity is the limit: more people come than the sites can take.</source>
   <translation>El límite es la capacidad de los tanques: llega más gente de la que admiten los sitios.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>Tank capacity is a limit too: more people come than the sites can take.</source>
   <translation>La capacidad de los tanques también limita: llega más gente de la que admiten los sitios.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>Roads are the limit: trucks reach no site near some people.</source>
   <translation>El límite son las vías: los camiones no llegan a ningún sitio cercano a algunas personas.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>Roads are a limit too: trucks reach no site near some people.</source>
   <translation>Las vías también limitan: los camiones no llegan a ningún sitio cercano a algunas personas.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>Roads are the limit: some that the trucks need may fail.</source>
   <translation>El límite son las vías: pueden fallar algunas que los camiones necesitan.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>Roads are a limit too: some that the trucks need may fail.</source>
   <translation>Las vías también limitan: pueden fallar algunas que los camiones necesitan.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>This plan has no tank near some people.</source>
   <translation>En este plan, algunas personas no tienen un tanque cerca.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>This plan does not fit your settings.</source>
   <translation>Este plan no cumple su configuración.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>This plan supplies none of the {all} people.</source>
   <translation>Este plan no abastece a ninguna de las {all} personas.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>With no truck, {supplied} of {all} people fetch {ration} a day at a source</source>
   <translation>Sin camiones, {supplied} de {all} personas recogen {ration} al día en una fuente</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>{trucks} trucks bring {ration} a day to {trucked} of {all} people</source>
   <translation>{trucks} camiones llevan {ration} al día a {trucked} de {all} personas</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>1 truck brings {ration} a day to {trucked} of {all} people</source>
   <translation>1 camión lleva {ration} al día a {trucked} de {all} personas</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>{at_sources} more fetch it at a source</source>
   <translation>{at_sources} más recogen el agua en una fuente</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>{covered} have it within a walk of {limit}</source>
   <translation>{covered} tienen el agua a {limit} a pie o menos</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>road risk is unknown</source>
   <translation>el riesgo vial es desconocido</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>{expected} of those can count on it if roads fail</source>
   <translation>de ellas, {expected} pueden contar con el agua si fallan vías</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>{expected} can count on it if roads fail</source>
   <translation>{expected} pueden contar con el agua si fallan vías</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>All, at {ration}, would take {trucks} and {litres} a day; the sources give {given}.</source>
   <translation>Dar {ration} a todos requeriría {trucks} y {litres} al día; las fuentes dan {given}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>The {people} whom tanks can serve, at {ration}, would take {trucks} and {litres} a day; the sources give {given}.</source>
   <translation>Dar {ration} a las {people} personas al alcance de los tanques requeriría {trucks} y {litres} al día; las fuentes dan {given}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>All, at {ration}, would take {trucks}.</source>
   <translation>Dar {ration} a todos requeriría {trucks}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>The {people} whom tanks can serve, at {ration}, would take {trucks}.</source>
   <translation>Dar {ration} a las {people} personas al alcance de los tanques requeriría {trucks}.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>1 truck</source>
   <translation>1 camión</translation>
  </message>
  <message>
   <location filename="../../core/reporting/headline.py" />
   <source>{count} trucks</source>
   <translation>{count} camiones</translation>
  </message>
  <message>
   <location filename="../../core/reporting/highlights.py" />
   <source>Suggested</source>
   <translation>Sugerido</translation>
  </message>
  <message>
   <location filename="../../core/reporting/highlights.py" />
   <source>Safest</source>
   <translation>Más seguro</translation>
  </message>
  <message>
   <location filename="../../core/reporting/highlights.py" />
   <source>Closest for people</source>
   <translation>Más cercano</translation>
  </message>
  <message>
   <location filename="../../core/reporting/highlights.py" />
   <source>Most people</source>
   <translation>Máx. personas</translation>
  </message>
  <message>
   <location filename="../../core/reporting/highlights.py" />
   <source>Most need met</source>
   <translation>Máx. cobertura</translation>
  </message>
  <message>
   <location filename="../../core/reporting/highlights.py" />
   <source>Least driving</source>
   <translation>Menos manejo</translation>
  </message>
  <message>
   <location filename="../../core/reporting/names.py" />
   <source>north</source>
   <translation>norte</translation>
  </message>
  <message>
   <location filename="../../core/reporting/names.py" />
   <source>north-east</source>
   <translation>noreste</translation>
  </message>
  <message>
   <location filename="../../core/reporting/names.py" />
   <source>east</source>
   <translation>este</translation>
  </message>
  <message>
   <location filename="../../core/reporting/names.py" />
   <source>south-east</source>
   <translation>sureste</translation>
  </message>
  <message>
   <location filename="../../core/reporting/names.py" />
   <source>south</source>
   <translation>sur</translation>
  </message>
  <message>
   <location filename="../../core/reporting/names.py" />
   <source>south-west</source>
   <translation>suroeste</translation>
  </message>
  <message>
   <location filename="../../core/reporting/names.py" />
   <source>west</source>
   <translation>oeste</translation>
  </message>
  <message>
   <location filename="../../core/reporting/names.py" />
   <source>north-west</source>
   <translation>noroeste</translation>
  </message>
  <message>
   <location filename="../../core/reporting/names.py" />
   <source>{distance} {direction} of {place}</source>
   <translation>a {distance} al {direction} de {place}</translation>
  </message>
  <message>
   <location filename="../../core/reporting/names.py" />
   <source>the junction on {road}, {where}</source>
   <translation>el cruce en {road}, {where}</translation>
  </message>
  <message>
   <location filename="../../core/reporting/names.py" />
   <source>the junction {where}</source>
   <translation>el cruce {where}</translation>
  </message>
  <message>
   <location filename="../../core/reporting/names.py" />
   <source>Source</source>
   <translation>Fuente</translation>
  </message>
  <message>
   <location filename="../../core/reporting/names.py" />
   <source>Source {number}</source>
   <translation>Fuente {number}</translation>
  </message>
  <message>
   <location filename="../../core/reporting/names.py" />
   <source>Off {road}</source>
   <translation>Junto a {road}</translation>
  </message>
  <message>
   <location filename="../../core/reporting/schedule.py" />
   <source>This plan has {count} trips, and a schedule holds at most {most}. Check "Truck load" and "Water per person and day", or plan a smaller area.</source>
   <translation>Este plan tiene {count} viajes, y un horario admite como máximo {most}. Revise "Carga del camión" y "Agua por persona y día", o planifique una zona menor.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/schedule.py" />
   <source>{time} day {day}</source>
   <translation>{time} día {day}</translation>
  </message>
  <message>
   <location filename="../../core/reporting/schedule.py" />
   <source>The start time is "{text}". Give it on a 24-hour clock, such as 07:30.</source>
   <translation>La hora de inicio es "{text}". Indíquela en formato de 24 horas, como 07:30.</translation>
  </message>
  <message>
   <location filename="../../core/reporting/turns.py" />
   <source>straight on</source>
   <translation>siga de frente</translation>
  </message>
  <message>
   <location filename="../../core/reporting/turns.py" />
   <source>keep left</source>
   <translation>siga por la izquierda</translation>
  </message>
  <message>
   <location filename="../../core/reporting/turns.py" />
   <source>keep right</source>
   <translation>siga por la derecha</translation>
  </message>
  <message>
   <location filename="../../core/reporting/turns.py" />
   <source>bear left</source>
   <translation>leve a la izquierda</translation>
  </message>
  <message>
   <location filename="../../core/reporting/turns.py" />
   <source>bear right</source>
   <translation>leve a la derecha</translation>
  </message>
  <message>
   <location filename="../../core/reporting/turns.py" />
   <source>left</source>
   <translation>izquierda</translation>
  </message>
  <message>
   <location filename="../../core/reporting/turns.py" />
   <source>right</source>
   <translation>derecha</translation>
  </message>
  <message>
   <location filename="../../core/reporting/turns.py" />
   <source>sharp left</source>
   <translation>giro cerrado a la izquierda</translation>
  </message>
  <message>
   <location filename="../../core/reporting/turns.py" />
   <source>sharp right</source>
   <translation>giro cerrado a la derecha</translation>
  </message>
  <message>
   <location filename="../../core/reporting/turns.py" />
   <source>road {number} from the left</source>
   <translation>{number}.ª vía desde la izquierda</translation>
  </message>
  <message>
   <location filename="../../core/reporting/turns.py" />
   <source>head {direction}</source>
   <translation>vaya al {direction}</translation>
  </message>
  <message>
   <location filename="../../core/reporting/turns.py" />
   <source>head {direction} ({degrees}°)</source>
   <translation>vaya al {direction} ({degrees}°)</translation>
  </message>
  <message>
   <location filename="../../core/reporting/unsupplied.py" />
   <source>No road or path leads to water</source>
   <translation>Ninguna vía ni sendero lleva al agua</translation>
  </message>
  <message>
   <location filename="../../core/reporting/unsupplied.py" />
   <source>No water point within the walking limit</source>
   <translation>Ningún punto de agua dentro del límite a pie</translation>
  </message>
  <message>
   <location filename="../../core/reporting/unsupplied.py" />
   <source>Their water point is full</source>
   <translation>Su punto de agua está saturado</translation>
  </message>
  <message>
   <location filename="../../core/reporting/unsupplied.py" />
   <source>Too few trucks</source>
   <translation>Faltan camiones</translation>
  </message>
  <message>
   <location filename="../../core/reporting/unsupplied.py" />
   <source>Too little water at the sources</source>
   <translation>Falta agua en las fuentes</translation>
  </message>
  <message>
   <location filename="../../core/reporting/unsupplied.py" />
   <source>{people} cut off</source>
   <translation>{people} sin acceso</translation>
  </message>
  <message>
   <location filename="../../core/reporting/unsupplied.py" />
   <source>{people} too far from a water point</source>
   <translation>{people} muy lejos de un punto de agua</translation>
  </message>
  <message>
   <location filename="../../core/reporting/unsupplied.py" />
   <source>{people} at a full water point</source>
   <translation>{people} en un punto de agua saturado</translation>
  </message>
  <message>
   <location filename="../../core/reporting/unsupplied.py" />
   <source>{people} for lack of trucks</source>
   <translation>{people} por falta de camiones</translation>
  </message>
  <message>
   <location filename="../../core/reporting/unsupplied.py" />
   <source>{people} for lack of water</source>
   <translation>{people} por falta de agua</translation>
  </message>
  <message>
   <location filename="../../core/reporting/unsupplied.py" />
   <source>Without water: {reasons}.</source>
   <translation>Sin agua: {reasons}.</translation>
  </message>
  <message>
   <location filename="../../core/stress/assess.py" />
   <source>Finding sections with no way round</source>
   <translation>Buscando tramos sin desvío</translation>
  </message>
  <message>
   <location filename="../../core/stress/assess.py" />
   <source>Raising the water</source>
   <translation>Subiendo el agua</translation>
  </message>
  <message>
   <location filename="../../core/stress/assess.py" />
   <source>Failing roads at random</source>
   <translation>Cerrando vías al azar</translation>
  </message>
  <message>
   <location filename="../../core/stress/assess.py" />
   <source>Finding backup routes</source>
   <translation>Buscando rutas de respaldo</translation>
  </message>
  <message>
   <location filename="../../core/stress/sampling.py" />
   <source>Give from {fewest} to {most} samples, and a seed of 0 or more.</source>
   <translation>Indique de {fewest} a {most} muestras, y una semilla de 0 o más.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>Roads go under together, the most hazardous first. A route is as safe as its worst road.</source>
   <translation>Las vías se inundan juntas, primero las de mayor amenaza. Una ruta es tan segura como su peor vía.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>Each section fails by itself, so risks add up along a route. Too gloomy for floods.</source>
   <translation>Cada tramo falla por separado, así que los riesgos se acumulan en la ruta. Muy pesimista para inundaciones.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>This result has no hazard, so no chance of failing can be given, and no backup routes. The critical sections still show who depends on each road, and where there is no way round. For chances, give the roads a hazard and plan again.</source>
   <translation>Este resultado no tiene amenaza, así que no hay probabilidades de falla ni rutas de respaldo. Los tramos críticos sí muestran quién depende de cada vía, y dónde no hay desvío. Para obtener probabilidades, asigne una amenaza a las vías y vuelva a planificar.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>{expected} of {all} people ({share}) can count on water if roads fail. If none fails, {covered} have it within a walk of {limit}.</source>
   <translation>{expected} de {all} personas ({share}) pueden contar con agua si fallan vías. Si no falla ninguna, {covered} la tienen a {limit} a pie o menos.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>R{number}</source>
   <translation>R{number}</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>no way round</source>
   <translation>sin desvío</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>only while {stretches} can be passed</source>
   <translation>solo mientras se pueda pasar por {stretches}</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>no way to tanks {tanks}</source>
   <translation>sin acceso a los tanques {tanks}</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>no way to tank {tanks}</source>
   <translation>sin acceso al tanque {tanks}</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>but no way to tanks {tanks}</source>
   <translation>pero sin acceso a los tanques {tanks}</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>but no way to tank {tanks}</source>
   <translation>pero sin acceso al tanque {tanks}</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>Leave the route at {start}. Rejoin it at {end}.</source>
   <translation>Deje la ruta en {start}. Retómela en {end}.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>In detail: {detours} if trucks may detour. If each section fails by itself, as in aftershocks: {apart} on the planned routes, and {apart_detours} with detours.</source>
   <translation>En detalle: {detours} si los camiones pueden desviarse. Si cada tramo falla por separado, como en las réplicas: {apart} por las rutas previstas, y {apart_detours} con desvíos.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>Sections driven: {driven}. With no way round: {cut}. With a bridge: {bridges}.</source>
   <translation>Tramos recorridos: {driven}. Sin desvío: {cut}. Con puente: {bridges}.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>This hazard comes from shaking, which breaks roads one by one. Expect fewer people than that: see "Details".</source>
   <translation>Esta amenaza proviene de un sismo, que corta las vías una por una. Cuente con menos personas que esas: vea "Detalles".</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>With independent failures nearly every route fails, as one failed section stops a trip ({plan}: {count} sections).</source>
   <translation>Con fallas independientes casi toda ruta falla, pues un solo tramo cortado detiene un viaje ({plan}: {count} tramos).</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>For aftershocks. Each section fails by itself, with its hazard as its chance. Twenty sections at 10% leave a route open only 12% of the time, so in a town of short sections nearly every route fails. Trust it only if each hazard really is that one section's own chance. Figures with ± come from {samples} samples (seed {seed}): the true value lies within that many points, with at least 95% confidence. All others are exact.</source>
   <translation>Para réplicas. Cada tramo falla por separado, con su amenaza como probabilidad. Veinte tramos al 10% dejan una ruta abierta solo el 12% de las veces, así que en una ciudad de tramos cortos casi toda ruta falla. Confíe en este modelo solo si cada amenaza es de verdad la probabilidad propia de ese tramo. Las cifras con ± provienen de {samples} muestras (semilla {seed}): el valor real está dentro de esos puntos, con una confianza de al menos el 95%. Las demás son exactas.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>Of the people supplied within the walking limit, those whose water is expected to arrive as water rises and trucks keep their routes. People who fetch it at a source always count, and a skipped remainder counts as lost. Nobody changes to another tank, and walking is never blocked. Every share is of all the people in need.</source>
   <translation>De las personas abastecidas dentro del límite a pie, aquellas cuya agua se espera que llegue cuando hay una crecida y los camiones mantienen sus rutas. Quienes la recogen en una fuente siempre cuentan, y un resto omitido cuenta como perdido. Nadie cambia de tanque, y el paso a pie nunca se bloquea. Todo porcentaje es sobre el total de personas necesitadas.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>For floods, and any hazard that strikes a whole area at once. One number is drawn from 0 to 100%, and every section whose hazard is higher fails. The figures are exact averages over all such draws.</source>
   <translation>Para inundaciones, y toda amenaza que afecte a una zona entera a la vez. Se sortea un número de 0 a 100%, y falla todo tramo cuya amenaza sea mayor. Las cifras son promedios exactos de todos esos sorteos.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>Trucks keep their routes</source>
   <translation>Los camiones mantienen sus rutas</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>A trip delivers only if its whole route is open, from its source and back. On a shared tour, one failure loses that tour's water for all its tanks. A tank with several trips keeps the water of those that get through, and its people count in that proportion. It is cut off when none gets through.</source>
   <translation>Un viaje entrega solo si toda su ruta está abierta, desde su fuente y de regreso. En un recorrido compartido, una falla hace perder el agua de ese recorrido a todos sus tanques. Un tanque con varios viajes conserva el agua de los que logran pasar, y su gente cuenta en esa proporción. Queda aislado cuando no pasa ninguno.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>Trucks may detour</source>
   <translation>Los camiones pueden desviarse</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>A source's water reaches a tank if any open way leads there and back, obeying one-way rules. No source stands in for another. This is the best case: drivers know what has failed, and have the time for any detour.</source>
   <translation>El agua de una fuente llega a un tanque si hay alguna ruta abierta de ida y vuelta, respetando los sentidos únicos. Ninguna fuente reemplaza a otra. Es el mejor caso: los conductores saben qué ha fallado, y tienen tiempo para cualquier desvío.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>Critical sections</source>
   <translation>Tramos críticos</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>A section is the road between two junctions, and fails as a whole. People depend on it when their water is carried on a trip that drives it. It has no way round when its loss alone cuts a tank off from a source, whatever the detour.</source>
   <translation>Un tramo es la vía entre dos empalmes, y falla entero. Dependen de él las personas cuya agua va en un viaje que lo recorre. No tiene desvío cuando su sola pérdida aísla un tanque de una fuente, se tome la ruta que se tome.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>Backup routes</source>
   <translation>Rutas de respaldo</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>For the riskiest stretches: the quickest way round on safer roads or, where there is none, on the least risky. Extra minutes are for each time it is driven, and are negative where the plan took a slower road. A backup keeps off the other stretches listed if it can, and otherwise says which it needs.</source>
   <translation>Para los sectores de mayor riesgo: el desvío más rápido por vías más seguras o, si no lo hay, por las menos riesgosas. Los minutos extra son por cada pasada, y son negativos donde el plan tomó una vía más lenta. Un respaldo evita los demás sectores de la lista si puede; si no, indica cuáles necesita.</translation>
  </message>
  <message>
   <location filename="../../core/util/text.py" />
   <source>{names} and {count} more</source>
   <translation>{names} y {count} más</translation>
  </message>
  <message>
   <location filename="../../core/util/text.py" />
   <source>1 litre</source>
   <translation>1 litro</translation>
  </message>
  <message>
   <location filename="../../core/util/text.py" />
   <source>{litres} litres</source>
   <translation>{litres} litros</translation>
  </message>
  <message>
   <location filename="../../core/values/closure_list.py" />
   <source>Features of "{layer}" that are not closed roads, and shut nothing: {count}.</source>
   <translation>Objetos de "{layer}" que no son vías cerradas, y no cierran nada: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/values/closure_list.py" />
   <source>Features of "{layer}" that are damaged but not closed: {count}. Trucks may drive there, at no added hazard. To shut them, say so under "Road status values".</source>
   <translation>Objetos de "{layer}" dañados pero no cerrados: {count}. Los camiones pueden pasar por allí, sin amenaza adicional. Para cerrarlos, indíquelo en "Valores de estado vial".</translation>
  </message>
  <message>
   <location filename="../../core/values/damage.py" />
   <source>A damaged road has a hazard of at least {damaged:g}, and a possibly damaged one of {possibly:g}. These are assumptions; change them under "Hazards by class".</source>
   <translation>Una vía dañada tiene una amenaza de al menos {damaged:g}, y una posiblemente dañada, de {possibly:g}. Son supuestos; cámbielos en "Amenazas por clase".</translation>
  </message>
  <message>
   <location filename="../../core/values/damage.py" />
   <source>No hazard field was given, so risk counts only the damage reported so far. Roads with none have a hazard of 0. Use a hazard tool for what may still happen.</source>
   <translation>No se indicó un campo de amenaza, así que el riesgo solo cuenta los daños reportados hasta ahora. Las vías sin daños tienen una amenaza de 0. Use una herramienta de amenaza para lo que aún pueda ocurrir.</translation>
  </message>
  <message>
   <location filename="../../core/values/delimited.py" />
   <source>On line {line}, a quotation mark (") is opened and not closed. Delete it.</source>
   <translation>En la línea {line} se abren comillas (") que no se cierran. Bórrelas.</translation>
  </message>
  <message>
   <location filename="../../core/values/fleet_table.py" />
   <source>The table of trucks "{layer}" has no column "{column}" among these: {fields}. It needs "litres" for what one truck carries, and "count" for how many there are.</source>
   <translation>La tabla de camiones "{layer}" no tiene la columna "{column}" entre estas: {fields}. Necesita "litres" para lo que lleva un camión, y "count" para cuántos hay.</translation>
  </message>
  <message>
   <location filename="../../core/values/fleet_table.py" />
   <source>In the table of trucks "{layer}", column "{field}" has {values}. Give the litres that one truck carries, such as 10000.</source>
   <translation>En la tabla de camiones "{layer}", la columna "{field}" tiene {values}. Indique los litros que lleva un camión, como 10000.</translation>
  </message>
  <message>
   <location filename="../../core/values/fleet_table.py" />
   <source>In the table of trucks "{layer}", column "{field}" has {values}. Give a whole number of trucks in each row.</source>
   <translation>En la tabla de camiones "{layer}", la columna "{field}" tiene {values}. Indique un número entero de camiones en cada fila.</translation>
  </message>
  <message>
   <location filename="../../core/values/hazards.py" />
   <source>In layer "{layer}", field "{field}" has {values}, which are not hazards. Choose another field, give each a chance under "Hazards by class", or use a hazard tool.</source>
   <translation>En la capa "{layer}", el campo "{field}" tiene {values}, que no son amenazas. Elija otro campo, asigne una probabilidad a cada valor en "Amenazas por clase", o use una herramienta de amenaza.</translation>
  </message>
  <message>
   <location filename="../../core/values/hazards.py" />
   <source>In layer "{layer}", field "{field}" has {values}: more than certain. Correct the values or the "Hazard scale". Turn depths and intensities into chances with a hazard tool.</source>
   <translation>En la capa "{layer}", el campo "{field}" tiene {values}: más que la certeza. Corrija los valores o la "Escala de amenaza". Convierta profundidades e intensidades en probabilidades con una herramienta de amenaza.</translation>
  </message>
  <message>
   <location filename="../../core/values/hazards.py" />
   <source>Hazard is read from "{field}" on a scale of 0 to 1.</source>
   <translation>La amenaza se lee de "{field}" en una escala de 0 a 1.</translation>
  </message>
  <message>
   <location filename="../../core/values/hazards.py" />
   <source>Hazard is read from "{field}" as percentages, 0 to 100.</source>
   <translation>La amenaza se lee de "{field}" como porcentajes, de 0 a 100.</translation>
  </message>
  <message>
   <location filename="../../core/values/hazards.py" />
   <source>Hazard is read from "{field}" as classes: {classes}. These chances are assumptions; change them under "Hazards by class".</source>
   <translation>La amenaza se lee de "{field}" como clases: {classes}. Estas probabilidades son supuestos; cámbielas en "Amenazas por clase".</translation>
  </message>
  <message>
   <location filename="../../core/values/hazards.py" />
   <source>In layer "{layer}", field "{field}" has values that count as an unknown hazard: {values} (roads: {count}). Correct them, or add them to "Hazards by class".</source>
   <translation>En la capa "{layer}", el campo "{field}" tiene valores que cuentan como amenaza desconocida: {values} (vías: {count}). Corríjalos, o añádalos a "Amenazas por clase".</translation>
  </message>
  <message>
   <location filename="../../core/values/hazards.py" />
   <source>In layer "{layer}", field "{field}" is named as a percentage, but no value is above 1: it has {values}. Say which is meant under "Hazard scale".</source>
   <translation>En la capa "{layer}", el campo "{field}" tiene nombre de porcentaje, pero ningún valor supera 1: tiene {values}. Aclárelo en "Escala de amenaza".</translation>
  </message>
  <message>
   <location filename="../../core/values/hazards.py" />
   <source>In layer "{layer}", field "{field}" has {values}, which look like depths, intensities or codes, not chances. Turn depths and intensities into chances with a hazard tool, or list codes under "Hazards by class". If they are chances, set the "Hazard scale".</source>
   <translation>En la capa "{layer}", el campo "{field}" tiene {values}, que parecen profundidades, intensidades o códigos, no probabilidades. Convierta profundidades e intensidades con una herramienta de amenaza, o indique los códigos en "Amenazas por clase". Si son probabilidades, defina la "Escala de amenaza".</translation>
  </message>
  <message>
   <location filename="../../core/values/head_count_field.py" />
   <source>The field's name does not say that it counts people: check it.</source>
   <translation>El nombre del campo no indica que cuente personas: revíselo.</translation>
  </message>
  <message>
   <location filename="../../core/values/head_count_field.py" />
   <source>The field seems to count households. If so, multiply it by their size.</source>
   <translation>El campo parece contar hogares. Si es así, multiplíquelo por su tamaño.</translation>
  </message>
  <message>
   <location filename="../../core/values/head_count_field.py" />
   <source>The field seems to hold a density or a share, not a count: check it.</source>
   <translation>El campo parece ser una densidad o una proporción, no un conteo: revíselo.</translation>
  </message>
  <message>
   <location filename="../../core/values/head_count_field.py" />
   <source>The field seems to count thousands. If so, multiply it by 1 000.</source>
   <translation>El campo parece contar miles. Si es así, multiplíquelo por 1 000.</translation>
  </message>
  <message>
   <location filename="../../core/values/head_count_field.py" />
   <source>The field may count only one age or sex: check it.</source>
   <translation>Puede que el campo cuente solo una edad o un sexo: revíselo.</translation>
  </message>
  <message>
   <location filename="../../core/values/head_count_field.py" />
   <source>The field seems to be a projection for a later year: check it.</source>
   <translation>El campo parece ser una proyección para un año futuro: revíselo.</translation>
  </message>
  <message>
   <location filename="../../core/values/head_counts.py" />
   <source>In layer "{layer}", field "{field}" counts nobody: it has {values}. Choose the field of people under "Head count".</source>
   <translation>En la capa "{layer}", el campo "{field}" no cuenta a nadie: tiene {values}. Elija el campo de personas en "Habitantes".</translation>
  </message>
  <message>
   <location filename="../../core/values/head_counts.py" />
   <source>Places whose head count in "{field}" is unknown ({places}): {names}.</source>
   <translation>Lugares con número de habitantes desconocido en "{field}" ({places}): {names}.</translation>
  </message>
  <message>
   <location filename="../../core/values/head_counts.py" />
   <source>Places whose head count in "{field}" is negative ({places}): {names}.</source>
   <translation>Lugares con número de habitantes negativo en "{field}" ({places}): {names}.</translation>
  </message>
  <message>
   <location filename="../../core/values/head_counts.py" />
   <source>No water is planned for them until you correct layer "{layer}".</source>
   <translation>No se planifica agua para ellos hasta que corrija la capa "{layer}".</translation>
  </message>
  <message>
   <location filename="../../core/values/head_counts.py" />
   <source>In layer "{layer}", field "{field}" has {values}. As its other counts are whole, the mark is read as setting thousands apart. If it does not, set the "Decimal mark".</source>
   <translation>En la capa "{layer}", el campo "{field}" tiene {values}. Como sus demás cifras son enteras, el signo se lee como separador de miles. Si no lo es, defina el "Separador decimal".</translation>
  </message>
  <message>
   <location filename="../../core/values/head_counts.py" />
   <source>In layer "{layer}", field "{field}" has {values} among whole numbers. If these are thousands, write them without the point.</source>
   <translation>En la capa "{layer}", el campo "{field}" tiene {values} entre números enteros. Si son miles, escríbalos sin el punto.</translation>
  </message>
  <message>
   <location filename="../../core/values/numbers.py" />
   <source>In layer "{layer}", field "{field}" has {values}, which could be {one} or {other}. Say which is meant under "Decimal mark".</source>
   <translation>En la capa "{layer}", el campo "{field}" tiene {values}, que podría ser {one} o {other}. Aclárelo en "Separador decimal".</translation>
  </message>
  <message>
   <location filename="../../core/values/oneway.py" />
   <source>In layer "{layer}", field "{field}" has {values}. T could be "true" or, as in Geofabrik's files, "backward". Say which is meant under "One-way letters".</source>
   <translation>En la capa "{layer}", el campo "{field}" tiene {values}. T podría ser "verdadero" o, como en los archivos de Geofabrik, "sentido inverso". Aclárelo en "Letras de sentido único".</translation>
  </message>
  <message>
   <location filename="../../core/values/repeats.py" />
   <source>In layer "{layer}", these places are listed once for each "{field}", and only the latest row counts ({places}): {names}. If the rows should add up, sum them.</source>
   <translation>En la capa "{layer}", estos lugares figuran una vez por cada "{field}", y solo cuenta la fila más reciente ({places}): {names}. Si las filas deben sumarse, súmelas.</translation>
  </message>
  <message>
   <location filename="../../core/values/repeats.py" />
   <source>In layer "{layer}", these places are listed more than once, and every row counts ({places}): {names}. If they are the same people, delete or filter the extra rows.</source>
   <translation>En la capa "{layer}", estos lugares figuran más de una vez, y todas las filas cuentan ({places}): {names}. Si son las mismas personas, borre o filtre las filas de más.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>Footpaths and steps, for walking only: {count}.</source>
   <translation>Senderos y escaleras, solo a pie: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>Roads for walking only because trucks have no access: {count}.</source>
   <translation>Vías solo a pie porque los camiones no tienen acceso: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>One-way roads: {count}.</source>
   <translation>Vías de sentido único: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>With no one-way field, trucks may drive every road both ways.</source>
   <translation>Sin un campo de sentido único, los camiones pueden recorrer todas las vías en ambos sentidos.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>Unmarked roundabouts and motorways taken as one-way: {count}.</source>
   <translation>Rotondas y autopistas sin marcar, tomadas como de sentido único: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>In layer "{layer}", field "{field}" has unknown one-way values, which are read as empty: {values} (roads: {count}). Change them to "yes", "-1" or "no".</source>
   <translation>En la capa "{layer}", el campo "{field}" tiene valores de sentido desconocidos, que se leen como vacíos: {values} (vías: {count}). Cámbielos a "sí", "-1" o "no".</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>In layer "{layer}", field "{field}" has garbled names, such as {values} (roads: {count}). Set the layer's encoding under Layer Properties &gt; Source.</source>
   <translation>En la capa "{layer}", el campo "{field}" tiene nombres ilegibles, como {values} (vías: {count}). Defina la codificación en Propiedades de la capa &gt; Fuente.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>In layer "{layer}", field "{field}" has rules that cannot be read, and so are not obeyed (roads: {count}). Use GeoJSON or GeoPackage, which keep them whole.</source>
   <translation>En la capa "{layer}", el campo "{field}" tiene reglas que no se pueden leer, y por eso no se respetan (vías: {count}). Use GeoJSON o GeoPackage, que las conservan enteras.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>In layer "{layer}", field "{field}" closes no road.</source>
   <translation>En la capa "{layer}", el campo "{field}" no cierra ninguna vía.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>In layer "{layer}", the name of field "{field}" does not say which way round it is, so "yes" is read as closed. If it means open, say so under "Road status values".</source>
   <translation>En la capa "{layer}", el nombre del campo "{field}" no aclara qué significa, así que "sí" se lee como cerrada. Si significa abierta, indíquelo en "Valores de estado vial".</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>Roads timed by their minutes in "{field}": {timed} of {roads}.</source>
   <translation>Vías con el tiempo tomado de sus minutos en "{field}": {timed} de {roads}.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>In layer "{layer}", field "{field}" has values that are not minutes: {values} (roads: {count}). These roads go by speed until you correct them.</source>
   <translation>En la capa "{layer}", el campo "{field}" tiene valores que no son minutos: {values} (vías: {count}). Para estas vías se usa la velocidad hasta que los corrija.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>In layer "{layer}", field "{field}" has {values}, so some roads take no time to drive (roads: {count}). Empty such values to go by speed.</source>
   <translation>En la capa "{layer}", el campo "{field}" tiene {values}, así que algunas vías se recorren en tiempo cero (vías: {count}). Vacíe esos valores para usar la velocidad.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>Roads at their own speed: {own}; at their class's speed: {by_class}; at the "Speed where unknown": {defaulted}.</source>
   <translation>Vías con velocidad propia: {own}; con la de su clase: {by_class}; con la "Velocidad si se desconoce": {defaulted}.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>In layer "{layer}", field "{field}" has values that are no speed: {values}.</source>
   <translation>En la capa "{layer}", el campo "{field}" tiene valores que no son velocidades: {values}.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>Classes to add under "Speeds by road class": {values}.</source>
   <translation>Clases por añadir en "Velocidades por clase de vía": {values}.</translation>
  </message>
  <message>
   <location filename="../../core/values/status.py" />
   <source>open</source>
   <translation>abierta</translation>
  </message>
  <message>
   <location filename="../../core/values/status.py" />
   <source>possibly damaged</source>
   <translation>posiblemente dañada</translation>
  </message>
  <message>
   <location filename="../../core/values/status.py" />
   <source>damaged</source>
   <translation>dañada</translation>
  </message>
  <message>
   <location filename="../../core/values/status.py" />
   <source>closed</source>
   <translation>cerrada</translation>
  </message>
  <message>
   <location filename="../../core/values/status_fields.py" />
   <source>In layer "{layer}", field "{field}" closes the roads that have {values} (roads: {count}).</source>
   <translation>En la capa "{layer}", el campo "{field}" cierra las vías que tienen {values} (vías: {count}).</translation>
  </message>
  <message>
   <location filename="../../core/values/status_fields.py" />
   <source>In layer "{layer}", field "{field}" has {values}, read as {status} (roads: {count}).</source>
   <translation>En la capa "{layer}", el campo "{field}" tiene {values}, que se lee como {status} (vías: {count}).</translation>
  </message>
  <message>
   <location filename="../../core/values/status_fields.py" />
   <source>In layer "{layer}", field "{field}" has values that are not understood: {values} (features: {count}). To be safe they count as closed. Say what each means under "Road status values".</source>
   <translation>En la capa "{layer}", el campo "{field}" tiene valores que no se entienden: {values} (objetos: {count}). Por seguridad cuentan como vía cerrada. Indique qué significa cada uno en "Valores de estado vial".</translation>
  </message>
  <message>
   <location filename="../../core/values/status_fields.py" />
   <source>In layer "{layer}", field "{field}" looks like a status, but these values are not understood: {values} (roads: {count}). Trucks may drive these roads until you say what each means under "Road status values".</source>
   <translation>En la capa "{layer}", el campo "{field}" parece un estado, pero estos valores no se entienden: {values} (vías: {count}). Los camiones pueden pasar por estas vías hasta que indique qué significa cada uno en "Valores de estado vial".</translation>
  </message>
  <message>
   <location filename="../../core/values/table.py" />
   <source>Line {line} has {values} values, but there are {names} column names. Put quotation marks around a value that holds a comma, or name every column.</source>
   <translation>La línea {line} tiene {values} valores, pero hay {names} nombres de columna. Ponga entre comillas los valores que tengan una coma, o dé nombre a todas las columnas.</translation>
  </message>
  <message>
   <location filename="../../core/values/vehicle_limits.py" />
   <source>In layer "{layer}", field "{field}" has limits that cannot be read, and so are not obeyed: {values} (features: {count}). Write them like "7.5 t" or "3.2 m".</source>
   <translation>En la capa "{layer}", el campo "{field}" tiene límites que no se pueden leer, y por eso no se respetan: {values} (objetos: {count}). Escríbalos como "7.5 t" o "3.2 m".</translation>
  </message>
  <message>
   <location filename="../../ui/crs.py" />
   <source>Layer "{layer}" has no CRS, so its place on Earth is unknown. Set it under Layer &gt; Set CRS of Layer.</source>
   <translation>La capa "{layer}" no tiene SRC, así que se desconoce su lugar en la Tierra. Defínalo en Capa &gt; Establecer SRC de la capa.</translation>
  </message>
  <message>
   <location filename="../../ui/editing/figures.py" />
   <source>Edited</source>
   <translation>Editado</translation>
  </message>
  <message>
   <location filename="../../ui/editing/figures.py" />
   <source>It does not fit your settings.</source>
   <translation>No cumple su configuración.</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>Re-routing the trucks</source>
   <translation>Recalculando las rutas</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>Re-routing the trucks…</source>
   <translation>Recalculando las rutas…</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>Cancelled. Nothing was changed.</source>
   <translation>Cancelado. No se cambió nada.</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>Undone: {edit}</source>
   <translation>Deshecho: {edit}</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>Saving the edited plan</source>
   <translation>Guardando el plan editado</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>It was cancelled.</source>
   <translation>Se canceló.</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>Saving the edited plan…</source>
   <translation>Guardando el plan editado…</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>&amp;Discard the edits</source>
   <translation>&amp;Descartar cambios</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>&amp;Back to the plans</source>
   <translation>&amp;Volver a los planes</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>Undo</source>
   <translation>Deshacer</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>Redo</source>
   <translation>Rehacer</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>&amp;Save as a new plan</source>
   <translation>&amp;Guardar como plan nuevo</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>Add it to the others, to compare, test and print. They stay as they are.</source>
   <translation>Añadirlo a los demás, para compararlo, probarlo e imprimirlo. Los demás no cambian.</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>Tank tool</source>
   <translation>Editar tanques</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>Take this up again after using another of the map's tools.</source>
   <translation>Retome esta herramienta después de usar otra del mapa.</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>Editing a copy of {plan}</source>
   <translation>Editando una copia de {plan}</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>Click near a road to add a tank. Drag a tank to move it. Right-click one to remove it. Small white dots are free candidate sites.</source>
   <translation>Haga clic cerca de una vía para añadir un tanque. Arrastre un tanque para moverlo. Con clic derecho se retira. Los puntitos blancos son sitios candidatos libres.</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>The edited plan could not be saved. {why}</source>
   <translation>No se pudo guardar el plan editado. {why}</translation>
  </message>
  <message>
   <location filename="../../ui/editing/page.py" />
   <source>Not saved. {why} Your edits are still here: mend that, and save again.</source>
   <translation>No se guardó. {why} Sus cambios siguen aquí: corrija eso, y guarde de nuevo.</translation>
  </message>
  <message>
   <location filename="../../ui/editing/saving.py" />
   <source>"{file}" has changed since it was opened, and is left as it is. The plans are saved in "{other}" instead.</source>
   <translation>"{file}" cambió desde que se abrió, y se deja como está. Los planes se guardaron en "{other}".</translation>
  </message>
  <message>
   <location filename="../../ui/editing/tank_tool.py" />
   <source>There is no tank there. Right-click on a tank to remove it.</source>
   <translation>Allí no hay ningún tanque. Haga clic derecho en un tanque para retirarlo.</translation>
  </message>
  <message>
   <location filename="../../ui/editing/tank_tool.py" />
   <source>That is tank {number}. Drag it to move it, or right-click to remove it.</source>
   <translation>Ese es el tanque {number}. Arrástrelo para moverlo, o haga clic derecho para retirarlo.</translation>
  </message>
  <message>
   <location filename="../../ui/editing/tank_tool.py" />
   <source>The tank was let go outside the map, and stays where it was.</source>
   <translation>El tanque se soltó fuera del mapa, y se queda donde estaba.</translation>
  </message>
  <message>
   <location filename="../../ui/front/callouts.py" />
   <source>better</source>
   <translation>mejor</translation>
  </message>
  <message>
   <location filename="../../ui/front/card.py" />
   <source>{figure}: {value}</source>
   <translation>{figure}: {value}</translation>
  </message>
  <message>
   <location filename="../../ui/front/card.py" />
   <source>Selected plan</source>
   <translation>Plan seleccionado</translation>
  </message>
  <message>
   <location filename="../../ui/front/card.py" />
   <source>&amp;Compare</source>
   <translation>&amp;Comparar</translation>
  </message>
  <message>
   <location filename="../../ui/front/card.py" />
   <source>Keep this plan, then pick another to see both on the map. Or Ctrl+click it.</source>
   <translation>Mantenga este plan y elija otro para ver ambos en el mapa. O haga Ctrl+clic en él.</translation>
  </message>
  <message>
   <location filename="../../ui/front/card.py" />
   <source>Zoom the map to this plan</source>
   <translation>Acercar el mapa a este plan</translation>
  </message>
  <message>
   <location filename="../../ui/front/card.py" />
   <source>&amp;Key</source>
   <translation>Le&amp;yenda</translation>
  </message>
  <message>
   <location filename="../../ui/front/card.py" />
   <source>What the symbols on the map mean</source>
   <translation>Qué significan los símbolos del mapa</translation>
  </message>
  <message>
   <location filename="../../ui/front/card.py" />
   <source>{plan} instead of {other}</source>
   <translation>{plan} en vez de {other}</translation>
  </message>
  <message>
   <location filename="../../ui/front/card.py" />
   <source>{plan} instead of the tanks in use</source>
   <translation>{plan} en vez de los tanques en uso</translation>
  </message>
  <message>
   <location filename="../../ui/front/card.py" />
   <source>Now pick another plan, in the chart or in the table.</source>
   <translation>Ahora elija otro plan, en el gráfico o en la tabla.</translation>
  </message>
  <message>
   <location filename="../../ui/front/card.py" />
   <source>No plan is within all your limits. Loosen one, or reset them.</source>
   <translation>Ningún plan cumple todos sus límites. Amplíe uno, o restablézcalos.</translation>
  </message>
  <message>
   <location filename="../../ui/front/card.py" />
   <source>{plan} does not fit your settings. {why}</source>
   <translation>{plan} no cumple su configuración. {why}</translation>
  </message>
  <message>
   <location filename="../../ui/front/card.py" />
   <source>The tanks in use do not fit your settings. {why}</source>
   <translation>Los tanques en uso no cumplen su configuración. {why}</translation>
  </message>
  <message>
   <location filename="../../ui/front/chart.py" />
   <source>Chart of plans</source>
   <translation>Gráfico de planes</translation>
  </message>
  <message>
   <location filename="../../ui/front/chart.py" />
   <source>The arrow keys move from plan to plan.</source>
   <translation>Las teclas de flecha pasan de un plan a otro.</translation>
  </message>
  <message>
   <location filename="../../ui/front/chart.py" />
   <source>{count} plans are here: click again for the next.</source>
   <translation>Aquí hay {count} planes: haga clic otra vez para ver el siguiente.</translation>
  </message>
  <message>
   <location filename="../../ui/front/chart_pane.py" />
   <source>The chart cannot be drawn, but the table has every plan. {reason}</source>
   <translation>No se puede dibujar el gráfico, pero la tabla tiene todos los planes. {reason}</translation>
  </message>
  <message>
   <location filename="../../ui/front/chart_pane.py" />
   <source>Horizontal axis</source>
   <translation>Eje horizontal</translation>
  </message>
  <message>
   <location filename="../../ui/front/chart_pane.py" />
   <source>Vertical axis</source>
   <translation>Eje vertical</translation>
  </message>
  <message>
   <location filename="../../ui/front/chart_pane.py" />
   <source>Colour</source>
   <translation>Color</translation>
  </message>
  <message>
   <location filename="../../ui/front/choice.py" />
   <source>{plan} · from {origin}</source>
   <translation>{plan} · a partir de {origin}</translation>
  </message>
  <message>
   <location filename="../../ui/front/choice.py" />
   <source>{plan} · {marks} within your limits</source>
   <translation>{plan} · {marks} dentro de sus límites</translation>
  </message>
  <message>
   <location filename="../../ui/front/dialog.py" />
   <source>Choose a plan – {file}</source>
   <translation>Elija un plan – {file}</translation>
  </message>
  <message>
   <location filename="../../ui/front/dialog.py" />
   <source>Ad&amp;just…</source>
   <translation>A&amp;justar…</translation>
  </message>
  <message>
   <location filename="../../ui/front/dialog.py" />
   <source>Back to the panel, to close roads or change settings, and plan again.</source>
   <translation>Volver al panel para cerrar vías o cambiar la configuración, y planificar de nuevo.</translation>
  </message>
  <message>
   <location filename="../../ui/front/dialog.py" />
   <source>&amp;Stress test…</source>
   <translation>Prueba de &amp;estrés…</translation>
  </message>
  <message>
   <location filename="../../ui/front/dialog.py" />
   <source>See who still gets water when roads fail, for this plan or the two compared.</source>
   <translation>Vea quién sigue recibiendo agua cuando fallan las vías, con este plan o con los dos comparados.</translation>
  </message>
  <message>
   <location filename="../../ui/front/dialog.py" />
   <source>&amp;Add to map</source>
   <translation>&amp;Añadir al mapa</translation>
  </message>
  <message>
   <location filename="../../ui/front/dialog.py" />
   <source>Keep the selected plan in the project, as a group of layers.</source>
   <translation>Conservar el plan seleccionado en el proyecto, como grupo de capas.</translation>
  </message>
  <message>
   <location filename="../../ui/front/dialog.py" />
   <source>&amp;Field pack…</source>
   <translation>&amp;Kit de campo…</translation>
  </message>
  <message>
   <location filename="../../ui/front/dialog.py" />
   <source>Make the selected plan's maps, drivers' sheets and GPS files.</source>
   <translation>Crear los mapas, las hojas de los conductores y los archivos GPS del plan seleccionado.</translation>
  </message>
  <message>
   <location filename="../../ui/front/dialog.py" />
   <source>&amp;Edit by hand</source>
   <translation>Editar a &amp;mano</translation>
  </message>
  <message>
   <location filename="../../ui/front/dialog.py" />
   <source>Add, move or remove tanks on the map, in a copy of the selected plan.</source>
   <translation>Añadir, mover o retirar tanques en el mapa, en una copia del plan seleccionado.</translation>
  </message>
  <message>
   <location filename="../../ui/front/dialog.py" />
   <source>The next plans start from these tanks. Save the project.</source>
   <translation>Los próximos planes parten de estos tanques. Guarde el proyecto.</translation>
  </message>
  <message>
   <location filename="../../ui/front/dialog.py" />
   <source>Saved with the other plans: {plan}.</source>
   <translation>Guardado con los demás planes: {plan}.</translation>
  </message>
  <message>
   <location filename="../../ui/front/dialog.py" />
   <source>Added to the Layers panel: {plan}.</source>
   <translation>Añadido al panel Capas: {plan}.</translation>
  </message>
  <message>
   <location filename="../../ui/front/in_use.py" />
   <source>To beat them, a plan is better in risk, walking or driving, and worse in none.</source>
   <translation>Para superarlos, un plan debe ser mejor en riesgo, caminata o manejo, y no ser peor en nada.</translation>
  </message>
  <message>
   <location filename="../../ui/front/in_use.py" />
   <source>See by &amp;what</source>
   <translation>Ver en &amp;qué</translation>
  </message>
  <message>
   <location filename="../../ui/front/in_use.py" />
   <source>See &amp;why</source>
   <translation>Ver por &amp;qué</translation>
  </message>
  <message>
   <location filename="../../ui/front/limits.py" />
   <source>Limit: {figure}</source>
   <translation>Límite: {figure}</translation>
  </message>
  <message>
   <location filename="../../ui/front/limits.py" />
   <source>at least {value}</source>
   <translation>mínimo {value}</translation>
  </message>
  <message>
   <location filename="../../ui/front/limits.py" />
   <source>at most {value}</source>
   <translation>máximo {value}</translation>
  </message>
  <message>
   <location filename="../../ui/front/limits.py" />
   <source>Only plans that beat the tanks in use</source>
   <translation>Solo planes que superan a los tanques en uso</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>One plan</source>
   <translation>Un plan</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>{total} plans</source>
   <translation>{total} planes</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>{left} of {total} plans</source>
   <translation>{left} de {total} planes</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>“{measure}” ranks the plans; it is not a probability.</source>
   <translation>“{measure}” ordena los planes; no es una probabilidad.</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>No plan found fits your settings. You see what comes closest.</source>
   <translation>Ningún plan hallado cumple su configuración. Se muestra lo que más se acerca.</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>Read the {count} warnings in the data report.</source>
   <translation>Lea los {count} avisos del informe de datos.</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>Read the warning in the data report.</source>
   <translation>Lea el aviso del informe de datos.</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>From the data report: {warning}</source>
   <translation>Del informe de datos: {warning}</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>Road risk is unknown: there was no hazard data.</source>
   <translation>El riesgo vial es desconocido: no había datos de amenaza.</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>No plan can reach {people} of the people.</source>
   <translation>Ningún plan puede llegar a {people} de las personas.</translation>
  </message>
  <message>
   <location filename="../../ui/front/shortcuts.py" />
   <source>The compromise nearest to being best at everything, unless a little more driving serves many more people.</source>
   <translation>El equilibrio que más se acerca a ser el mejor en todo, salvo que un poco más de manejo atienda a mucha más gente.</translation>
  </message>
  <message>
   <location filename="../../ui/front/shortcuts.py" />
   <source>The plan with the least road risk.</source>
   <translation>El plan con el menor riesgo vial.</translation>
  </message>
  <message>
   <location filename="../../ui/front/shortcuts.py" />
   <source>The plan with the shortest walks and the fewest people beyond the limit, taken together.</source>
   <translation>El plan con las caminatas más cortas y menos personas fuera del límite, en conjunto.</translation>
  </message>
  <message>
   <location filename="../../ui/front/shortcuts.py" />
   <source>The plan on which the most people can count for water.</source>
   <translation>El plan con el que más personas pueden contar con agua.</translation>
  </message>
  <message>
   <location filename="../../ui/front/shortcuts.py" />
   <source>The plan that brings the most of the water needed, perhaps to fewer people.</source>
   <translation>El plan que lleva la mayor parte del agua necesaria, quizá a menos personas.</translation>
  </message>
  <message>
   <location filename="../../ui/front/shortcuts.py" />
   <source>The plan with the fewest driving hours.</source>
   <translation>El plan con menos horas de manejo.</translation>
  </message>
  <message>
   <location filename="../../ui/front/shortcuts.py" />
   <source>Nearly the most people, then nearly the most water, then the least driving.</source>
   <translation>Casi el máximo de personas, luego casi el máximo de agua, luego el menor manejo.</translation>
  </message>
  <message>
   <location filename="../../ui/front/table.py" />
   <source>Plan</source>
   <translation>Plan</translation>
  </message>
  <message>
   <location filename="../../ui/front/table.py" />
   <source>In use</source>
   <translation>En uso</translation>
  </message>
  <message>
   <location filename="../../ui/front/table.py" />
   <source>Table of plans</source>
   <translation>Tabla de planes</translation>
  </message>
  <message>
   <location filename="../../ui/front/table.py" />
   <source>Up and down pick a plan. Space sorts by this column.</source>
   <translation>Arriba y abajo eligen un plan. Espacio ordena por esta columna.</translation>
  </message>
  <message>
   <location filename="../../ui/front/tabs.py" />
   <source>Data report</source>
   <translation>Informe de datos</translation>
  </message>
  <message>
   <location filename="../../ui/front/tabs.py" />
   <source>Table, limits and data report</source>
   <translation>Tabla, límites e informe de datos</translation>
  </message>
  <message>
   <location filename="../../ui/front/tabs.py" />
   <source>&amp;Table</source>
   <translation>&amp;Tabla</translation>
  </message>
  <message>
   <location filename="../../ui/front/tabs.py" />
   <source>&amp;Limits</source>
   <translation>&amp;Límites</translation>
  </message>
  <message>
   <location filename="../../ui/front/tabs.py" />
   <source>C&amp;hanges</source>
   <translation>Cam&amp;bios</translation>
  </message>
  <message>
   <location filename="../../ui/front/tabs.py" />
   <source>&amp;Data report</source>
   <translation>Informe de &amp;datos</translation>
  </message>
  <message>
   <location filename="../../ui/front/tabs.py" />
   <source>&amp;Reset</source>
   <translation>&amp;Restablecer</translation>
  </message>
  <message>
   <location filename="../../ui/front/tabs.py" />
   <source>Lift all limits</source>
   <translation>Quitar todos los límites</translation>
  </message>
  <message>
   <location filename="../../ui/front/tomorrow.py" />
   <source>The next plans start from this one's tanks, which keep their numbers.</source>
   <translation>Los próximos planes parten de los tanques de este, que conservan sus números.</translation>
  </message>
  <message>
   <location filename="../../ui/front/tomorrow.py" />
   <source>This plan is in use</source>
   <translation>Este plan está en uso</translation>
  </message>
  <message>
   <location filename="../../ui/front/tomorrow.py" />
   <source>Put this plan in &amp;use</source>
   <translation>Poner en &amp;uso</translation>
  </message>
  <message>
   <location filename="../../ui/front/tomorrow.py" />
   <source>Tank</source>
   <translation>Tanque</translation>
  </message>
  <message>
   <location filename="../../ui/front/tomorrow.py" />
   <source>Action</source>
   <translation>Acción</translation>
  </message>
  <message>
   <location filename="../../ui/front/tomorrow.py" />
   <source>Place</source>
   <translation>Lugar</translation>
  </message>
  <message>
   <location filename="../../ui/front/tomorrow.py" />
   <source>People</source>
   <translation>Personas</translation>
  </message>
  <message>
   <location filename="../../ui/front/tomorrow.py" />
   <source>Tanks to install, remove and keep</source>
   <translation>Tanques por instalar, retirar y mantener</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/dialog.py" />
   <source>Add hazard to roads</source>
   <translation>Añadir amenaza a las vías</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/dialog.py" />
   <source>The roads are on the map as "{layer}".</source>
   <translation>Las vías están en el mapa como "{layer}".</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/dialog.py" />
   <source>Saved in {file}</source>
   <translation>Guardado en {file}</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/dialog.py" />
   <source>Cancel</source>
   <translation>Cancelar</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/dialog.py" />
   <source>Close</source>
   <translation>Cerrar</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/form.py" />
   <source>Roads</source>
   <translation>Vías</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/form.py" />
   <source>More assumptions, and the file</source>
   <translation>Más supuestos, y el archivo</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/form.py" />
   <source>Save as</source>
   <translation>Guardar como</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/form.py" />
   <source>* The default is an assumption. Use your own figure.</source>
   <translation>* El valor predeterminado es un supuesto. Use su propia cifra.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>ShakeMap grid (*.xml *.zip);;All files (*)</source>
   <translation>Malla de ShakeMap (*.xml *.zip);;Todos los archivos (*)</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>Bridge field</source>
   <translation>Campo de puentes</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>The field of the roads that marks bridges. If empty, it is guessed.</source>
   <translation>El campo de las vías que marca los puentes. Si queda vacío, se deduce.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>Value field</source>
   <translation>Campo de valores</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>Classes, depths, intensities or chances. Without it, one value for all.</source>
   <translation>Clases, profundidades, intensidades o probabilidades. Sin él, un mismo valor para todos.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>Hazard from aftershocks</source>
   <translation>Amenaza por réplicas</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>Roads with aftershock hazard</source>
   <translation>Vías con amenaza por réplicas</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>Gives each road the chance that an aftershock closes it in the coming days. Bridges are weaker than plain road.</source>
   <translation>Asigna a cada vía la probabilidad de que una réplica la cierre en los próximos días. Los puentes son más frágiles que el resto de la vía.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>Hazard from a ShakeMap</source>
   <translation>Amenaza desde un ShakeMap</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>Roads with ShakeMap hazard</source>
   <translation>Vías con amenaza de ShakeMap</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>Gives each road the chance that the earthquake has closed it, from a ShakeMap's grid.xml. Bridges are weaker than plain road.</source>
   <translation>Asigna a cada vía la probabilidad de que el sismo la haya cerrado, según el grid.xml de un ShakeMap. Los puentes son más frágiles que el resto de la vía.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>Hazard from a raster</source>
   <translation>Amenaza desde un ráster</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>Roads with raster hazard</source>
   <translation>Vías con amenaza de ráster</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>Gives each road the hazard of the worst cell that it crosses in a raster of flood depth, shaking intensity or probability.</source>
   <translation>Asigna a cada vía la amenaza de la peor celda que cruza en un ráster de profundidad de inundación, intensidad sísmica o probabilidad.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>Hazard from polygons</source>
   <translation>Amenaza desde polígonos</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>Roads with polygon hazard</source>
   <translation>Vías con amenaza de polígonos</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/kinds.py" />
   <source>Gives each road the hazard of the worst polygon that it touches: one value for all, or a field of classes, depths, intensities or probabilities.</source>
   <translation>Asigna a cada vía la amenaza del peor polígono que toca: un mismo valor para todos, o un campo de clases, profundidades, intensidades o probabilidades.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/making.py" />
   <source>Layer "{layer}" changed while it was being read. Run this again.</source>
   <translation>La capa "{layer}" cambió mientras se leía. Ejecute esto de nuevo.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/making.py" />
   <source>Reading roads</source>
   <translation>Leyendo las vías</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/making.py" />
   <source>Finding each road's worst place</source>
   <translation>Buscando el peor punto de cada vía</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/making.py" />
   <source>The roads' own field "hazard" was replaced in this copy.</source>
   <translation>El campo "hazard" que ya tenían las vías se reemplazó en esta copia.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/making.py" />
   <source>Bridges found by the field "{field}": {count}.</source>
   <translation>Puentes hallados con el campo "{field}": {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/making.py" />
   <source>No road is marked as a bridge, so all count as plain road. If a field marks them, choose it under "Bridge field".</source>
   <translation>Ninguna vía está marcada como puente, así que todas cuentan como vía común. Si un campo los marca, elíjalo en "Campo de puentes".</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/polygons.py" />
   <source>The polygons of "{layer}" lie away from the roads. Choose a map of this area, or check the CRS of both layers.</source>
   <translation>Los polígonos de "{layer}" quedan lejos de las vías. Elija un mapa de esta zona, o revise el SRC de ambas capas.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/polygons.py" />
   <source>Layer "{layer}" has no polygons. Check its filter, or choose another.</source>
   <translation>La capa "{layer}" no tiene polígonos. Revise su filtro, o elija otra.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/polygons.py" />
   <source>Invalid polygons, mended for this run: {count}.</source>
   <translation>Polígonos no válidos, corregidos para este cálculo: {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/polygons.py" />
   <source>Features with no area to them, left out: {count}.</source>
   <translation>Objetos sin superficie, omitidos: {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/polygons.py" />
   <source>Choose a layer of polygons that QGIS can open.</source>
   <translation>Elija una capa de polígonos que QGIS pueda abrir.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/polygons.py" />
   <source>Roads that touch a polygon: {count}. Outside them, the hazard is unknown.</source>
   <translation>Vías que tocan un polígono: {count}. Fuera de los polígonos, la amenaza es desconocida.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/polygons.py" />
   <source>Roads that touch a polygon: {count}. Assumed: outside them, the hazard is {h:g}.</source>
   <translation>Vías que tocan un polígono: {count}. Supuesto: fuera de los polígonos, la amenaza es {h:g}.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/polygons.py" />
   <source>Roads beyond the extent of the polygons: {count}. If that ground was not mapped, tick "Outside is unknown".</source>
   <translation>Vías fuera de la extensión de los polígonos: {count}. Si ese terreno no se cartografió, marque "Fuera es desconocida".</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/raster_file.py" />
   <source>Band {band} of {bands} was read.</source>
   <translation>Se leyó la banda {band} de {bands}.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/raster_file.py" />
   <source>The raster "{layer}" has no band {band}. Its last band is {last}.</source>
   <translation>El ráster "{layer}" no tiene la banda {band}. Su última banda es la {last}.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/raster_file.py" />
   <source>The raster "{layer}" is a colour picture, and holds no depths or intensities. Ask for the data behind it, or draw the flooded areas as polygons.</source>
   <translation>El ráster "{layer}" es una imagen a color, y no contiene profundidades ni intensidades. Pida los datos de origen, o dibuje las zonas inundadas como polígonos.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/roads.py" />
   <source>Layer "{layer}" has no lines. Check its filter, or choose another layer.</source>
   <translation>La capa "{layer}" no tiene líneas. Revise su filtro, o elija otra capa.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/saving.py" />
   <source>QGIS cannot read it back</source>
   <translation>QGIS no puede volver a leerlo</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/saving.py" />
   <source>its assumptions cannot be stored</source>
   <translation>no se pueden guardar sus supuestos</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/source_rows.py" />
   <source>Click it on the map</source>
   <translation>Marcarlo en el mapa</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/source_rows.py" />
   <source>such as 18.46 N, or -18.46 for south</source>
   <translation>como 18.46 N, o -18.46 para el sur</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/source_rows.py" />
   <source>such as 72.53 W, or -72.53</source>
   <translation>como 72.53 W, o -72.53</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/source_rows.py" />
   <source>Epicentre</source>
   <translation>Epicentro</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/source_rows.py" />
   <source>Latitude</source>
   <translation>Latitud</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/source_rows.py" />
   <source>Longitude</source>
   <translation>Longitud</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/source_rows.py" />
   <source>Click the epicentre on the map, or type its latitude and longitude in decimal degrees, such as 18.46 N and 72.53 W.</source>
   <translation>Haga clic en el epicentro en el mapa, o escriba su latitud y longitud en grados decimales, como 18.46 N y 72.53 W.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/source_rows.py" />
   <source>ShakeMap</source>
   <translation>ShakeMap</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/source_rows.py" />
   <source>Choose the ShakeMap's file, grid.xml.</source>
   <translation>Elija el archivo del ShakeMap, grid.xml.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/source_rows.py" />
   <source>Raster</source>
   <translation>Ráster</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/source_rows.py" />
   <source>Add the raster to the project, then choose it here.</source>
   <translation>Añada el ráster al proyecto, y luego elíjalo aquí.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/source_rows.py" />
   <source>Hazard, 0 to 1 *</source>
   <translation>Amenaza, 0 a 1 *</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/source_rows.py" />
   <source>Polygons</source>
   <translation>Polígonos</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/source_rows.py" />
   <source>Add the polygons to the project, then choose them here.</source>
   <translation>Añada los polígonos al proyecto, y luego elíjalos aquí.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/style.py" />
   <source>{least:g}% or more</source>
   <translation>{least:g}% o más</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/style.py" />
   <source>{least:g}% to {most:g}%</source>
   <translation>{least:g}% a {most:g}%</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/style.py" />
   <source>Hazard (0 to 1)</source>
   <translation>Amenaza (0 a 1)</translation>
  </message>
  <message>
   <location filename="../../ui/layers/area.py" />
   <source>Reading the places</source>
   <translation>Leyendo los lugares</translation>
  </message>
  <message>
   <location filename="../../ui/layers/area.py" />
   <source>Reading the roads</source>
   <translation>Leyendo las vías</translation>
  </message>
  <message>
   <location filename="../../ui/layers/area.py" />
   <source>Placing the people</source>
   <translation>Ubicando a la población</translation>
  </message>
  <message>
   <location filename="../../ui/layers/census.py" />
   <source>Layer "{layer}" has no head count, so each feature counts as one person. The litres and trucks are too few unless that is so: add a field of people.</source>
   <translation>La capa "{layer}" no tiene número de habitantes, así que cada objeto cuenta como una persona. Si no es así, faltarán litros y camiones: añada un campo de personas.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/census.py" />
   <source>Places read from "{layer}": {places}. People in "{field}": {people}.</source>
   <translation>Lugares leídos de "{layer}": {places}. Personas en "{field}": {people}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/class_tables.py" />
   <source>"{setting}" has "{value}" for "{name}". Give a number from 0 to {most}.</source>
   <translation>"{setting}" tiene "{value}" para "{name}". Indique un número de 0 a {most}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/class_tables.py" />
   <source>"{setting}" has "{value}" for "{name}". Give one of: {meanings}.</source>
   <translation>"{setting}" tiene "{value}" para "{name}". Indique uno de estos: {meanings}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/closures.py" />
   <source>Closures clicked on the map: {count}.</source>
   <translation>Cierres marcados en el mapa: {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/closures.py" />
   <source>Closures read from "{layer}": {count}.</source>
   <translation>Cierres leídos de "{layer}": {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/closures.py" />
   <source>Closures in "{layer}" that have no shape, and so shut no road: {count}.</source>
   <translation>Cierres de "{layer}" sin geometría, que por eso no cierran ninguna vía: {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/coordinates.py" />
   <source>Layer "{layer}" has coordinates, such as {place}, that its CRS ({crs}) cannot place on Earth. Correct them, or set the right CRS under Layer &gt; Set CRS of Layer.</source>
   <translation>La capa "{layer}" tiene coordenadas, como {place}, que su SRC ({crs}) no puede ubicar en la Tierra. Corríjalas, o defina el SRC correcto en Capa &gt; Establecer SRC de la capa.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/coordinates.py" />
   <source>Layer "{layer}" has coordinates such as {place}, which look like degrees, but its CRS ({crs}) is not in degrees. Set the right one under Layer &gt; Set CRS of Layer.</source>
   <translation>La capa "{layer}" tiene coordenadas como {place}, que parecen grados, pero su SRC ({crs}) no está en grados. Defina el correcto en Capa &gt; Establecer SRC de la capa.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/coordinates.py" />
   <source>Layer "{layer}" has latitudes beyond 90, as in {place}. Latitude and longitude seem to be swapped: swap the columns, or run "Swap X and Y coordinates".</source>
   <translation>La capa "{layer}" tiene latitudes mayores que 90, como en {place}. La latitud y la longitud parecen estar invertidas: intercambie las columnas, o use "Cambiar las coordenadas X e Y".</translation>
  </message>
  <message>
   <location filename="../../ui/layers/coordinates.py" />
   <source>Layer "{layer}" has coordinates such as {place}, which are not degrees. Correct or delete that row, or add it with "Add Delimited Text Layer" and choose its CRS.</source>
   <translation>La capa "{layer}" tiene coordenadas como {place}, que no son grados. Corrija o borre esa fila, o añada la capa con "Añadir capa de texto delimitado" y elija su SRC.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/coordinates.py" />
   <source>Layer "{layer}" has coordinates such as {place}, which look like metres, but its CRS ({crs}) is in degrees. Set the right one under Layer &gt; Set CRS of Layer.</source>
   <translation>La capa "{layer}" tiene coordenadas como {place}, que parecen metros, pero su SRC ({crs}) está en grados. Defina el correcto en Capa &gt; Establecer SRC de la capa.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/fleet.py" />
   <source>"{file}" cannot be read as a table. Save it as .xlsx, .ods or .csv.</source>
   <translation>"{file}" no se puede leer como tabla. Guárdelo como .xlsx, .ods o .csv.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/fleet.py" />
   <source>The table of trucks "{layer}" is empty. Give it a row for each size of truck.</source>
   <translation>La tabla de camiones "{layer}" está vacía. Añada una fila por cada tamaño de camión.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/fleet.py" />
   <source>The table of trucks has no truck. Give a count above 0 in some row.</source>
   <translation>La tabla de camiones no tiene ningún camión. Indique una cantidad mayor de 0 en alguna fila.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/fleet.py" />
   <source>{count} × {litres} litres</source>
   <translation>{count} × {litres} litros</translation>
  </message>
  <message>
   <location filename="../../ui/layers/fleet.py" />
   <source>Trucks: {sizes}.</source>
   <translation>Camiones: {sizes}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/fleet.py" />
   <source>A truck carries only {litres} litres. If that is in m³, multiply it by 1000.</source>
   <translation>Un camión lleva solo {litres} litros. Si son m³, multiplique por 1000.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/fleet.py" />
   <source>The table of trucks names the source "{source}", which could be several: {sources}. Give each source a name of its own, and use that.</source>
   <translation>La tabla de camiones nombra la fuente "{source}", que podría ser varias: {sources}. Dé a cada fuente un nombre propio, y use ese.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/fleet.py" />
   <source>The table of trucks names the source "{source}", which is none of these: {sources}. Give one's name or feature id, or leave it empty to let the plan choose.</source>
   <translation>La tabla de camiones nombra la fuente "{source}", que no es ninguna de estas: {sources}. Indique el nombre o el id de una, o déjelo vacío para que el plan elija.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/input_snapshot.py" />
   <source>The layer for "{role}" is no longer in the project. Choose another.</source>
   <translation>La capa de "{role}" ya no está en el proyecto. Elija otra.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/input_snapshot.py" />
   <source>The people come from the raster "{raster}". Layer "{layer}" is not used.</source>
   <translation>La población proviene del ráster "{raster}". La capa "{layer}" no se usa.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/input_snapshot.py" />
   <source>There is no source. Under "Sources", choose a layer or click on the map.</source>
   <translation>No hay ninguna fuente. En "Fuentes", elija una capa o haga clic en el mapa.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/input_snapshot.py" />
   <source>Choose a layer for "{role}".</source>
   <translation>Elija una capa para "{role}".</translation>
  </message>
  <message>
   <location filename="../../ui/layers/input_snapshot.py" />
   <source>"{role}" needs a vector layer, which "{layer}" is not. Choose another.</source>
   <translation>"{role}" necesita una capa vectorial, y "{layer}" no lo es. Elija otra.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/input_snapshot.py" />
   <source>Layer "{layer}" cannot be read. Repair its data source, or choose another.</source>
   <translation>No se puede leer la capa "{layer}". Repare su fuente de datos, o elija otra.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/input_snapshot.py" />
   <source>"{role}" needs lines, and layer "{layer}" has none. Choose a layer of lines.</source>
   <translation>"{role}" necesita líneas, y la capa "{layer}" no tiene. Elija una capa de líneas.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/input_snapshot.py" />
   <source>"{role}" needs polygons, and layer "{layer}" has none. Choose another.</source>
   <translation>"{role}" necesita polígonos, y la capa "{layer}" no tiene. Elija otra.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/input_snapshot.py" />
   <source>"{role}" needs points or polygons, but "{layer}" has lines. Choose another.</source>
   <translation>"{role}" necesita puntos o polígonos, pero "{layer}" tiene líneas. Elija otra.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/input_snapshot.py" />
   <source>Layer "{layer}" has no geometry that can be read. In GeoJSON, coordinates must be numbers without quotation marks.</source>
   <translation>La capa "{layer}" no tiene ninguna geometría legible. En GeoJSON, las coordenadas deben ser números sin comillas.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/input_snapshot.py" />
   <source>Layer "{layer}" has no geometry, and no columns of coordinates among these: {fields}. Call them "lon" and "lat". If they are not in degrees, add the file with "Add Delimited Text Layer" and choose their CRS.</source>
   <translation>La capa "{layer}" no tiene geometría, ni columnas de coordenadas entre estas: {fields}. Llámelas "lon" y "lat". Si no están en grados, añada el archivo con "Añadir capa de texto delimitado" y elija su SRC.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/input_snapshot.py" />
   <source>Which field of layer "{layer}" counts the people? Choose it under "Head count". These hold numbers: {fields}.</source>
   <translation>¿Qué campo de la capa "{layer}" cuenta a las personas? Elíjalo en "Habitantes". Estos contienen números: {fields}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/input_snapshot.py" />
   <source>In layer "{layer}", field "{field}" is chosen both as "{other}" and as "{role}". Check which it is.</source>
   <translation>En la capa "{layer}", el campo "{field}" está elegido como "{other}" y también como "{role}". Revise cuál es.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/input_snapshot.py" />
   <source>In layer "{layer}", field "{field}" is chosen as "{role}", but seems to hold ids or coordinates. Check the choice.</source>
   <translation>En la capa "{layer}", el campo "{field}" está elegido como "{role}", pero parece contener identificadores o coordenadas. Revise la elección.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>These inputs were saved by a newer Relief Tours. Update the plugin.</source>
   <translation>Estas entradas se guardaron con un Relief Tours más reciente. Actualice el complemento.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/layer_snapshot.py" />
   <source>Nothing is selected in layer "{layer}". Select features, or use the whole layer.</source>
   <translation>No hay nada seleccionado en la capa "{layer}". Seleccione objetos, o use toda la capa.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/layer_snapshot.py" />
   <source>Layer "{layer}" has no field "{field}". Choose one of its fields: {fields}.</source>
   <translation>La capa "{layer}" no tiene el campo "{field}". Elija uno de sus campos: {fields}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/layer_snapshot.py" />
   <source>Layer "{layer}" has several sets of coordinates, and is placed by {used}. To use others, such as {other}, call them "lon" and "lat".</source>
   <translation>La capa "{layer}" tiene varios juegos de coordenadas, y se ubica con {used}. Para usar otras, como {other}, llámelas "lon" y "lat".</translation>
  </message>
  <message>
   <location filename="../../ui/layers/layer_snapshot.py" />
   <source>Layer "{layer}" is filtered by: {filter}</source>
   <translation>La capa "{layer}" está filtrada por: {filter}</translation>
  </message>
  <message>
   <location filename="../../ui/layers/layer_snapshot.py" />
   <source>Only the selected features of layer "{layer}" are used: {count}.</source>
   <translation>Solo se usan los objetos seleccionados de la capa "{layer}": {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/layer_snapshot.py" />
   <source>Unsaved edits of layer "{layer}" are used.</source>
   <translation>Se usan los cambios sin guardar de la capa "{layer}".</translation>
  </message>
  <message>
   <location filename="../../ui/layers/origin.py" />
   <source>Of "{file}", only the layer "{first}" is read. These are not: {others}. Name another with "|layername=" after the path, or merge those that belong together.</source>
   <translation>De "{file}" solo se lee la capa "{first}". Estas no: {others}. Indique otra con "|layername=" después de la ruta, o combine las que vayan juntas.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/places.py" />
   <source>Layer "{layer}" is placed by {fields}, taken as WGS 84 degrees.</source>
   <translation>La capa "{layer}" se ubica con {fields}, en grados WGS 84.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/places.py" />
   <source>Rows of totals in layer "{layer}", which are skipped: {names}.</source>
   <translation>Filas de totales de la capa "{layer}", que se omiten: {names}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/places.py" />
   <source>Features of layer "{layer}" that have no usable location, and are left out ({count}): {names}. Give them a point, or coordinates in decimal degrees.</source>
   <translation>Objetos de la capa "{layer}" sin ubicación utilizable, que quedan fuera ({count}): {names}. Asígneles un punto, o coordenadas en grados decimales.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/places.py" />
   <source>Names in layer "{layer}" have unreadable letters: {names}. Choose the encoding of its file under Layer Properties &gt; Source, or save the file in UTF-8.</source>
   <translation>Hay nombres con letras ilegibles en la capa "{layer}": {names}. Elija la codificación de su archivo en Propiedades de la capa &gt; Fuente, o guarde el archivo en UTF-8.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/places.py" />
   <source>{name} at "{typed}"</source>
   <translation>{name} en "{typed}"</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>Field "{field}" is for candidate sites, and there are none. Choose their layer, which may be that of the population.</source>
   <translation>El campo "{field}" es para sitios candidatos, y no hay ninguno. Elija su capa, que puede ser la de población.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>Candidate sites read from "{layer}": {count}.</source>
   <translation>Sitios candidatos leídos de "{layer}": {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>In layer "{layer}", field "{field}" has {values}. Give the most people that each site can supply, or leave it empty.</source>
   <translation>En la capa "{layer}", el campo "{field}" tiene {values}. Indique el máximo de personas que puede abastecer cada sitio, o déjelo vacío.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>In layer "{layer}", field "{field}" has {values}. Give the litres that a site needs for itself each day, or leave it empty.</source>
   <translation>En la capa "{layer}", el campo "{field}" tiene {values}. Indique los litros que un sitio necesita para sí cada día, o déjelo vacío.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>Tanks in use read from "{layer}": {count}.</source>
   <translation>Tanques en uso leídos de "{layer}": {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>Tank in use {number}</source>
   <translation>Tanque en uso {number}</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>These sites are both required and ruled out: {ids}. Choose one for each.</source>
   <translation>Estos sitios son obligatorios y están descartados a la vez: {ids}. Elija una opción para cada uno.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>These required or ruled-out sites are not among the sites read, and are ignored: {ids}. Saving edits renumbers new features, so mark them again.</source>
   <translation>Estos sitios obligatorios o descartados no figuran entre los leídos, y se ignoran: {ids}. Al guardar la edición se renumeran los objetos nuevos, así que márquelos otra vez.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>Layer "{layer}" has no feature with a location. Check its filter and its coordinates, or choose another layer.</source>
   <translation>La capa "{layer}" no tiene ningún objeto con ubicación. Revise su filtro y sus coordenadas, o elija otra capa.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>In layer "{layer}", field "{field}" has {values}. Put "yes" or 1 where a site must get a tank, and "no", 0 or nothing elsewhere.</source>
   <translation>En la capa "{layer}", el campo "{field}" tiene {values}. Ponga "sí" o 1 donde el sitio deba tener tanque, y "no", 0 o nada en los demás.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population.py" />
   <source>The raster "{raster}" is not used, as the zones are small.</source>
   <translation>El ráster "{raster}" no se usa, porque las zonas son pequeñas.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population.py" />
   <source>Population</source>
   <translation>Población</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population.py" />
   <source>No place of the population lies in the affected area. Check both layers, or leave the area out.</source>
   <translation>Ningún lugar de la población está en la zona afectada. Revise ambas capas, o no use la zona.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population.py" />
   <source>Places outside the affected area, which are not in need: {count} of {all}.</source>
   <translation>Lugares fuera de la zona afectada, que no cuentan como necesitados: {count} de {all}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population.py" />
   <source>Large zones whose people are spread as in "{raster}": {count}.</source>
   <translation>Zonas grandes cuya población se reparte según "{raster}": {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population.py" />
   <source>Large zones whose people are spread along their streets: {count}. Walks are longer for any who live away from them. A "Population raster" places them better.</source>
   <translation>Zonas grandes cuya población se reparte a lo largo de sus calles: {count}. Quien viva lejos de ellas caminará más. Un "Ráster de población" la ubica mejor.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population.py" />
   <source>Large zones with nothing to show where their people live, who are put on one point: {names}. Their walks are longer than shown.</source>
   <translation>Zonas grandes sin nada que indique dónde vive su gente, que se pone en un solo punto: {names}. Sus caminatas son más largas de lo que se muestra.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population.py" />
   <source>People in the parts of zones that lie outside the affected area: {people}.</source>
   <translation>Personas en las partes de zonas que quedan fuera de la zona afectada: {people}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population_raster.py" />
   <source>The raster "{layer}" is a colour picture, and counts no people. Download the data behind it.</source>
   <translation>El ráster "{layer}" es una imagen a color, y no cuenta personas. Descargue los datos de origen.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population_raster.py" />
   <source>The raster "{layer}" has no people in the affected area. Check both layers.</source>
   <translation>El ráster "{layer}" no tiene personas en la zona afectada. Revise ambas capas.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population_raster.py" />
   <source>The raster "{layer}" has no people near the roads. Check both layers.</source>
   <translation>El ráster "{layer}" no tiene personas cerca de las vías. Revise ambas capas.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population_raster.py" />
   <source>People of "{layer}" in the affected area: {people}, in {points} cells of {size}.</source>
   <translation>Personas de "{layer}" en la zona afectada: {people}, en {points} celdas de {size}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population_raster.py" />
   <source>People of "{layer}" near the roads: {people}, in {points} cells of {size}.</source>
   <translation>Personas de "{layer}" cerca de las vías: {people}, en {points} celdas de {size}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population_raster.py" />
   <source>The raster "{layer}" may hold a density: it has up to {most} in a cell of {size}. Its values are added up as people in each cell. Use a raster of counts, or give the "Known head count".</source>
   <translation>El ráster "{layer}" podría ser de densidad: tiene hasta {most} en una celda de {size}. Sus valores se suman como personas por celda. Use un ráster de conteos, o indique la "Población conocida".</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population_raster.py" />
   <source>Every settled cell of "{layer}" has {most}, so it may only mark where people live. If so, give the "Known head count".</source>
   <translation>Toda celda habitada de "{layer}" tiene {most}, así que quizá solo marque dónde vive la gente. Si es así, indique la "Población conocida".</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population_raster.py" />
   <source>Cells of "{layer}" with a value that usually means no data, skipped: {blank}.</source>
   <translation>Celdas de "{layer}" con un valor que suele indicar falta de datos, omitidas: {blank}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population_raster.py" />
   <source>Only the first band of "{layer}" is read. Check that it counts everyone.</source>
   <translation>Solo se lee la primera banda de "{layer}". Verifique que cuente a todos.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population_raster.py" />
   <source>Cells of "{layer}" with a negative value, taken as empty: {count}.</source>
   <translation>Celdas de "{layer}" con valor negativo, tomadas como vacías: {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population_raster.py" />
   <source>The raster "{layer}" ends short of {share} of the area, and has nobody there. Use one that covers it all.</source>
   <translation>El ráster "{layer}" deja sin cubrir el {share} de la zona, y allí no cuenta a nadie. Use uno que la cubra toda.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population_raster.py" />
   <source>The raster "{layer}" reaches far beyond the roads. Only those near the roads count as in need. Give an "Affected area" to say who is.</source>
   <translation>El ráster "{layer}" llega mucho más allá de las vías. Solo cuentan como necesitadas las personas cercanas a ellas. Indique una "Zona afectada" para precisar quiénes lo son.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/population_raster.py" />
   <source>People of "{layer}" who live beyond the roads, and do not count as in need: {people}. Give an "Affected area" to say who is.</source>
   <translation>Personas de "{layer}" que viven más allá de las vías, y no cuentan como necesitadas: {people}. Indique una "Zona afectada" para precisar quiénes lo son.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/regions.py" />
   <source>Layer "{layer}" has no polygon, so nobody would be in need. Draw the affected area in it, or leave it out.</source>
   <translation>La capa "{layer}" no tiene polígonos, así que no habría personas necesitadas. Dibuje en ella la zona afectada, o no la use.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roads.py" />
   <source>Barriers on the roads that stop trucks, or limit their size: {count}.</source>
   <translation>Barreras en las vías que detienen a los camiones, o limitan su tamaño: {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roads.py" />
   <source>Layer "{layer}" has features that say "closed" but are no lines, and may shut no road: {count}. Give them as "Closures".</source>
   <translation>La capa "{layer}" tiene objetos que dicen "cerrada" pero no son líneas, y quizá no cierren ninguna vía: {count}. Indíquelos como "Cierres".</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roads.py" />
   <source>Features read from "{layer}": {count}.</source>
   <translation>Objetos leídos de "{layer}": {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roads.py" />
   <source>Lines left out as railways, rivers, planned roads and the like: {count}.</source>
   <translation>Líneas omitidas por ser ferrocarriles, ríos, vías en proyecto y similares: {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roads.py" />
   <source>Points, areas and features with no line to them, dropped: {count}.</source>
   <translation>Puntos, áreas y objetos sin línea, omitidos: {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roads.py" />
   <source>Layer "{layer}" has no road that a truck may drive. Check its "Road class" and "Access" fields and the "Speeds by road class", or choose another layer.</source>
   <translation>La capa "{layer}" no tiene ninguna vía apta para camiones. Revise sus campos "Clase de vía" y "Acceso" y las "Velocidades por clase de vía", o elija otra capa.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Lines to drive and walk. An OpenStreetMap extract works as it is.</source>
   <translation>Líneas para manejar y caminar. Un extracto de OpenStreetMap sirve tal cual.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Villages, camps, census zones, or a raster of the people in each cell.</source>
   <translation>Poblados, campamentos, zonas censales, o un ráster de personas por celda.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Sources</source>
   <translation>Fuentes</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Where trucks load water. Each feature is one source.</source>
   <translation>Donde los camiones cargan agua. Cada objeto es una fuente.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Table of trucks</source>
   <translation>Tabla de camiones</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>A row for each size of truck, with "litres" and "count", and perhaps "name" and "source". It takes the place of "Trucks" and "Truck load".</source>
   <translation>Una fila por tamaño de camión, con "litres" y "count", y quizá "name" y "source". Reemplaza a "Camiones" y "Carga del camión".</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Candidate sites</source>
   <translation>Sitios candidatos</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Where tanks could stand. Without these, any population point could.</source>
   <translation>Donde podría haber tanques. Sin ellos, sirve cualquier punto de población.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Tanks that stand but came from no plan of this plugin. They are compared with the new plans, and "Most tanks changed" can keep them.</source>
   <translation>Tanques instalados que no vienen de un plan de este complemento. Se comparan con los nuevos planes, y "Máx. de tanques cambiados" puede mantenerlos.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Closures</source>
   <translation>Cierres</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Points, lines or areas where no truck can pass.</source>
   <translation>Puntos, líneas o áreas por donde no pasa ningún camión.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Affected area</source>
   <translation>Zona afectada</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Polygons outside which nobody is in need.</source>
   <translation>Polígonos fuera de los cuales no hay personas necesitadas.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Population raster</source>
   <translation>Ráster de población</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>People in each cell, as from WorldPop or GHSL. It takes the place of population points, or shows where in large zones their people live.</source>
   <translation>Personas por celda, como en WorldPop o GHSL. Reemplaza a los puntos de población, o muestra dónde vive la gente dentro de las zonas grandes.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Hazard</source>
   <translation>Amenaza</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>The chance of becoming impassable: 0 to 1, 0 to 100%, or low to high.</source>
   <translation>La probabilidad de quedar intransitable: de 0 a 1, de 0 a 100%, o de baja a alta.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Road class</source>
   <translation>Clase de vía</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Gives speeds, and tells roads from footpaths and rivers.</source>
   <translation>Da las velocidades, y distingue las vías de los senderos y ríos.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Speed</source>
   <translation>Velocidad</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>In km/h, unless the value or the field's name says mph.</source>
   <translation>En km/h, salvo que el valor o el nombre del campo diga mph.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Driving minutes</source>
   <translation>Minutos de manejo</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>For the whole feature. They take the place of speeds.</source>
   <translation>Para todo el objeto. Reemplazan a las velocidades.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>One-way</source>
   <translation>Sentido único</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Without it, trucks drive every road in both directions.</source>
   <translation>Sin él, los camiones recorren todas las vías en ambos sentidos.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Closed</source>
   <translation>Cerrada</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>"yes" or "closed" where no truck can pass.</source>
   <translation>"sí" o "cerrada" donde no pasa ningún camión.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Access</source>
   <translation>Acceso</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Roads whose access is "no" are for walking only.</source>
   <translation>Las vías cuyo acceso es "no" son solo para ir a pie.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Bridge</source>
   <translation>Puente</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Bridges are never joined to the roads that they cross.</source>
   <translation>Los puentes nunca se unen a las vías que cruzan.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Tunnel</source>
   <translation>Túnel</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Tunnels are never joined to the roads that they cross.</source>
   <translation>Los túneles nunca se unen a las vías que cruzan.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Road name</source>
   <translation>Nombre de la vía</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>For drivers' directions and lists of critical roads.</source>
   <translation>Para las indicaciones a los conductores y las listas de vías críticas.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Head count</source>
   <translation>Habitantes</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>How many people live at each place.</source>
   <translation>Cuántas personas viven en cada lugar.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Place name</source>
   <translation>Nombre del lugar</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>For maps and messages.</source>
   <translation>Para mapas y mensajes.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Litres a day</source>
   <translation>Litros al día</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>What each source gives in a day. Empty means no limit.</source>
   <translation>Lo que da cada fuente en un día. Vacío significa sin límite.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Site name</source>
   <translation>Nombre del sitio</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Must get a tank</source>
   <translation>Tanque obligatorio</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>"yes" or 1 for the sites that every plan must use.</source>
   <translation>"sí" o 1 para los sitios que todo plan debe usar.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>The most people that each site can supply. Empty: "Most people at one site".</source>
   <translation>El máximo de personas que puede abastecer cada sitio. Vacío: "Máx. de personas por sitio".</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Own litres a day</source>
   <translation>Litros propios al día</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>For clinics and the like: they get a tank and these litres, never rationed.</source>
   <translation>Para centros de salud y similares: reciben un tanque y estos litros, nunca racionados.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Hazard scale</source>
   <translation>Escala de amenaza</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Say which scale the hazard field has, if its values leave a doubt.</source>
   <translation>Indique la escala del campo de amenaza, si sus valores dejan dudas.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>0 to 1</source>
   <translation>0 a 1</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>0 to 100</source>
   <translation>0 a 100</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Decimal mark</source>
   <translation>Separador decimal</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Settles numbers stored as text, where a whole column leaves a doubt.</source>
   <translation>Aclara los números guardados como texto, cuando toda una columna deja dudas.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Point: 1,234.5</source>
   <translation>Punto: 1,234.5</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Comma: 1.234,5</source>
   <translation>Coma: 1.234,5</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>One-way letters</source>
   <translation>Letras de sentido único</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Say what T and F mean in the one-way field, if it has no B.</source>
   <translation>Indique qué significan T y F en el campo de sentido único, si no tiene ninguna B.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>F is forward, T is backward</source>
   <translation>F es directo, T es inverso</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>T is true, F is false</source>
   <translation>T es verdadero, F es falso</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Speeds by road class</source>
   <translation>Velocidades por clase de vía</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>For roads with no speed of their own. 0 is for walking only.</source>
   <translation>Para las vías sin velocidad propia. 0 es solo a pie.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Class</source>
   <translation>Clase</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>km/h</source>
   <translation>km/h</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Hazards by class</source>
   <translation>Amenazas por clase</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>The chance, 0 to 1, that each word or code in the hazard field stands for.</source>
   <translation>La probabilidad, de 0 a 1, que representa cada palabra o código del campo de amenaza.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Road status values</source>
   <translation>Valores de estado vial</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>What each word or code in the roads and closures means: open, possibly damaged, damaged, closed or unknown. Write "field=value" for a value in one field.</source>
   <translation>Qué significa cada palabra o código en las vías y los cierres: abierta, posiblemente dañada, dañada, cerrada o sin datos. Escriba "campo=valor" para un valor de un solo campo.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Value</source>
   <translation>Valor</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roles.py" />
   <source>Means</source>
   <translation>Significa</translation>
  </message>
  <message>
   <location filename="../../ui/layers/tables.py" />
   <source>The file "{file}" cannot be read as a table. {why}</source>
   <translation>El archivo "{file}" no se puede leer como tabla. {why}</translation>
  </message>
  <message>
   <location filename="../../ui/layers/tables.py" />
   <source>Row {line} of "{file}" holds totals, and is skipped.</source>
   <translation>La fila {line} de "{file}" contiene totales, y se omite.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/tables.py" />
   <source>The file "{file}" is not in UTF-8, and is read as {encoding}. If its names look wrong, save it as "CSV UTF-8".</source>
   <translation>El archivo "{file}" no está en UTF-8, y se lee como {encoding}. Si sus nombres se ven mal, guárdelo como "CSV UTF-8".</translation>
  </message>
  <message>
   <location filename="../../ui/layers/tables.py" />
   <source>Sheets read from "{file}": {read}.</source>
   <translation>Hojas leídas de "{file}": {read}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/tables.py" />
   <source>Of "{file}", these sheets are read: {read}. These are not: {others}. If they belong too, copy their rows into one sheet.</source>
   <translation>De "{file}" se leen estas hojas: {read}. Estas no: {others}. Si también deben contar, copie sus filas en una sola hoja.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/text_files.py" />
   <source>The file "{file}" is empty. Export or download it again.</source>
   <translation>El archivo "{file}" está vacío. Expórtelo o descárguelo de nuevo.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/text_files.py" />
   <source>The file "{file}" is a raster. If it counts people, give it as "Population raster".</source>
   <translation>El archivo "{file}" es un ráster. Si cuenta personas, indíquelo como "Ráster de población".</translation>
  </message>
  <message>
   <location filename="../../ui/layers/text_files.py" />
   <source>The file "{file}" has text before its GeoJSON. Delete that text.</source>
   <translation>El archivo "{file}" tiene texto antes de su GeoJSON. Borre ese texto.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/text_files.py" />
   <source>QGIS could not read the coordinates of some rows of layer "{layer}", which are left out ({count}). Correct these lines of its file: {lines}.</source>
   <translation>QGIS no pudo leer las coordenadas de algunas filas de la capa "{layer}", que quedan fuera ({count}). Corrija estas líneas de su archivo: {lines}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/text_files.py" />
   <source>QGIS may misread some features of "{file}" ({count}). In that file, give each the "type" "Feature", spelled just so.</source>
   <translation>QGIS podría leer mal algunos objetos de "{file}" ({count}). En ese archivo, dé a cada uno el "type" "Feature", escrito exactamente así.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/water_sources.py" />
   <source>Layer "{layer}" has more than {most} water sources. Use only the selected ones at which trucks load, or click their places on the map.</source>
   <translation>La capa "{layer}" tiene más de {most} fuentes de agua. Use solo una selección de aquellas donde cargan los camiones, o márquelas en el mapa.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/water_sources.py" />
   <source>Layer "{layer}" has no source. Add a point, or click its place on the map.</source>
   <translation>La capa "{layer}" no tiene ninguna fuente. Añada un punto, o marque su ubicación en el mapa.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/water_sources.py" />
   <source>In layer "{layer}", field "{field}" has {values}. Give the litres that each source gives in a day, or leave it empty for no limit.</source>
   <translation>En la capa "{layer}", el campo "{field}" tiene {values}. Indique los litros que da cada fuente en un día, o déjelo vacío si no hay límite.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/water_sources.py" />
   <source>The yields come from field "{field}". "Litres a day" is not used.</source>
   <translation>Los caudales provienen del campo "{field}". "Litros al día" no se usa.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/water_sources.py" />
   <source>In layer "{layer}", every source gives 0 litres a day. Give the real yields in field "{field}", or leave them empty for no limit.</source>
   <translation>En la capa "{layer}", todas las fuentes dan 0 litros al día. Indique los caudales reales en el campo "{field}", o déjelos vacíos si no hay límite.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/water_sources.py" />
   <source>Water sources, with their litres a day: {sources}.</source>
   <translation>Fuentes de agua, con sus litros al día: {sources}.</translation>
  </message>
  <message>
   <location filename="../../ui/libraries.py" />
   <source>Relief Tours needs {libraries}. {how} Then restart QGIS.</source>
   <translation>Relief Tours necesita {libraries}. {how} Luego reinicie QGIS.</translation>
  </message>
  <message>
   <location filename="../../ui/libraries.py" />
   <source>In the OSGeo4W Shell, run "{command}".</source>
   <translation>En OSGeo4W Shell, ejecute "{command}".</translation>
  </message>
  <message>
   <location filename="../../ui/libraries.py" />
   <source>Install them with pip, into the Python {version} that this QGIS uses.</source>
   <translation>Instálelos con pip, en el Python {version} que usa este QGIS.</translation>
  </message>
  <message>
   <location filename="../../ui/libraries.py" />
   <source>In a terminal, run "{command}".</source>
   <translation>En una terminal, ejecute "{command}".</translation>
  </message>
  <message>
   <location filename="../../ui/panel/adjust_tab.py" />
   <source>No truck passes the spot that you click. People can still walk there.</source>
   <translation>Ningún camión pasa por el punto que usted marque. La gente aún puede pasar a pie.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/adjust_tab.py" />
   <source>Roads closed: {count}</source>
   <translation>Vías cerradas: {count}</translation>
  </message>
  <message>
   <location filename="../../ui/panel/adjust_tab.py" />
   <source>Open all again</source>
   <translation>Reabrir todas</translation>
  </message>
  <message>
   <location filename="../../ui/panel/adjust_tab.py" />
   <source>Every plan puts a tank at the site that you click.</source>
   <translation>Todo plan pone un tanque en ese sitio.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/adjust_tab.py" />
   <source>Tanks locked in: {count}</source>
   <translation>Tanques fijados: {count}</translation>
  </message>
  <message>
   <location filename="../../ui/panel/adjust_tab.py" />
   <source>Unlock all</source>
   <translation>Liberar todos</translation>
  </message>
  <message>
   <location filename="../../ui/panel/adjust_tab.py" />
   <source>No plan puts a tank at the site that you click.</source>
   <translation>Ningún plan pone tanque en ese sitio.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/adjust_tab.py" />
   <source>Sites ruled out: {count}</source>
   <translation>Sitios descartados: {count}</translation>
  </message>
  <message>
   <location filename="../../ui/panel/adjust_tab.py" />
   <source>Allow all again</source>
   <translation>Permitir todos</translation>
  </message>
  <message>
   <location filename="../../ui/panel/adjust_tab.py" />
   <source>Pick a tool, click on the map, and plan again. A second click undoes it.</source>
   <translation>Elija una herramienta, haga clic en el mapa y replanifique. Otro clic lo deshace.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/adjust_tab.py" />
   <source>Adjust ({count})</source>
   <translation>Ajustar ({count})</translation>
  </message>
  <message>
   <location filename="../../ui/panel/adjust_tab.py" />
   <source>Adjust</source>
   <translation>Ajustar</translation>
  </message>
  <message>
   <location filename="../../ui/panel/choices.py" />
   <source>No longer in the project: {layers}. Choose again before you plan.</source>
   <translation>Ya no están en el proyecto: {layers}. Elija de nuevo antes de planificar.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/choices.py" />
   <source>"People in need" is still {share}%. Is that right for this population?</source>
   <translation>"Personas necesitadas" sigue en {share}%. ¿Es correcto para esta población?</translation>
  </message>
  <message>
   <location filename="../../ui/panel/choices.py" />
   <source>"Known head count" is still {people}. Is that right for this population?</source>
   <translation>"Población conocida" sigue en {people}. ¿Es correcto para esta población?</translation>
  </message>
  <message>
   <location filename="../../ui/panel/choices.py" />
   <source>These settings were the sample's, and are back at their defaults: {names}.</source>
   <translation>Estos parámetros eran los del ejemplo, y volvieron a sus valores predeterminados: {names}.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/choices.py" />
   <source>Fleet</source>
   <translation>Flota</translation>
  </message>
  <message>
   <location filename="../../ui/panel/choices.py" />
   <source>The layer of sites has changed. Lock tanks and rule out sites again.</source>
   <translation>La capa de sitios cambió. Vuelva a fijar tanques y a descartar sitios.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/class_table.py" />
   <source>Restore defaults</source>
   <translation>Restablecer valores</translation>
  </message>
  <message>
   <location filename="../../ui/panel/class_table.py" />
   <source>The defaults are assumptions. Add a class in the last row.</source>
   <translation>Los valores predeterminados son supuestos. Añada una clase en la última fila.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/commands.py" />
   <source>Plan water deliveries</source>
   <translation>Planificar entregas de agua</translation>
  </message>
  <message>
   <location filename="../../ui/panel/commands.py" />
   <source>Open sample: {title}</source>
   <translation>Abrir ejemplo: {title}</translation>
  </message>
  <message>
   <location filename="../../ui/panel/commands.py" />
   <source>Open result…</source>
   <translation>Abrir resultado…</translation>
  </message>
  <message>
   <location filename="../../ui/panel/commands.py" />
   <source>Help</source>
   <translation>Ayuda</translation>
  </message>
  <message>
   <location filename="../../ui/panel/dock.py" />
   <source>The sample takes the place of this project's set-up in the panel.</source>
   <translation>El ejemplo reemplaza la configuración de este proyecto en el panel.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/dock.py" />
   <source>Open the sample</source>
   <translation>Abrir el ejemplo</translation>
  </message>
  <message>
   <location filename="../../ui/panel/dock.py" />
   <source>Planning water deliveries</source>
   <translation>Planificando las entregas de agua</translation>
  </message>
  <message>
   <location filename="../../ui/panel/dock.py" />
   <source>Opening the result</source>
   <translation>Abriendo el resultado</translation>
  </message>
  <message>
   <location filename="../../ui/panel/dock.py" />
   <source>Checking the road network</source>
   <translation>Revisando la red vial</translation>
  </message>
  <message>
   <location filename="../../ui/panel/dock.py" />
   <source>Trucks read from "{file}": {count}.</source>
   <translation>Camiones leídos de "{file}": {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/dock.py" />
   <source>Relief Tours is still working. Wait for it, or cancel it.</source>
   <translation>Relief Tours sigue trabajando. Espere, o cancele.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/dock.py" />
   <source>Open result</source>
   <translation>Abrir resultado</translation>
  </message>
  <message>
   <location filename="../../ui/panel/dock.py" />
   <source>The plans for the project that you closed are in "{file}".</source>
   <translation>Los planes del proyecto que cerró están en "{file}".</translation>
  </message>
  <message>
   <location filename="../../ui/panel/fleet_section.py" />
   <source>Count</source>
   <translation>Cant.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/fleet_section.py" />
   <source>Litres</source>
   <translation>Litros</translation>
  </message>
  <message>
   <location filename="../../ui/panel/fleet_section.py" />
   <source>Name</source>
   <translation>Nombre</translation>
  </message>
  <message>
   <location filename="../../ui/panel/fleet_section.py" />
   <source>Add a size</source>
   <translation>Añadir tamaño</translation>
  </message>
  <message>
   <location filename="../../ui/panel/fleet_section.py" />
   <source>Read a file…</source>
   <translation>Leer archivo…</translation>
  </message>
  <message>
   <location filename="../../ui/panel/fleet_section.py" />
   <source>A spreadsheet with the columns "litres" and "count", and perhaps "name" and "source". It takes the place of these rows.</source>
   <translation>Una hoja de cálculo con las columnas "litres" y "count", y quizá "name" y "source". Reemplaza a estas filas.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/fleet_section.py" />
   <source>For trucks of several sizes, or tied to one source.</source>
   <translation>Para camiones de varios tamaños, o asignados a una fuente.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/fleet_section.py" />
   <source>Spreadsheets</source>
   <translation>Hojas de cálculo</translation>
  </message>
  <message>
   <location filename="../../ui/panel/fleet_section.py" />
   <source>Read the table of trucks</source>
   <translation>Leer la tabla de camiones</translation>
  </message>
  <message>
   <location filename="../../ui/panel/fleet_section.py" />
   <source>any</source>
   <translation>cualquiera</translation>
  </message>
  <message>
   <location filename="../../ui/panel/help.py" />
   <source>Relief Tours help</source>
   <translation>Ayuda de Relief Tours</translation>
  </message>
  <message>
   <location filename="../../ui/panel/help.py" />
   <source>The manual is missing. Install the plugin again.</source>
   <translation>Falta el manual. Instale de nuevo el complemento.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/last_plans.py" />
   <source>Plan {number} is in use. Save the project to keep it for tomorrow.</source>
   <translation>El plan {number} está en uso. Guarde el proyecto para tenerlo mañana.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/last_plans.py" />
   <source>Plans: {plans}. Warnings in the report: {warnings}.</source>
   <translation>Planes: {plans}. Avisos en el informe: {warnings}.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/last_plans.py" />
   <source>Plans: {plans}. The report has no warnings.</source>
   <translation>Planes: {plans}. El informe no tiene avisos.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/last_plans.py" />
   <source>Make your changes here or under "Set up", then press "Plan".</source>
   <translation>Haga sus cambios aquí o en "Preparar", y luego pulse "Planificar".</translation>
  </message>
  <message>
   <location filename="../../ui/panel/map_tools.py" />
   <source>Click the water sources on the map</source>
   <translation>Marcar las fuentes de agua en el mapa</translation>
  </message>
  <message>
   <location filename="../../ui/panel/map_tools.py" />
   <source>Close a road</source>
   <translation>Cerrar una vía</translation>
  </message>
  <message>
   <location filename="../../ui/panel/map_tools.py" />
   <source>Lock a tank in</source>
   <translation>Fijar un tanque</translation>
  </message>
  <message>
   <location filename="../../ui/panel/map_tools.py" />
   <source>Rule a site out</source>
   <translation>Descartar un sitio</translation>
  </message>
  <message>
   <location filename="../../ui/panel/map_tools.py" />
   <source>Click each source. A second click removes it, and a right click ends.</source>
   <translation>Haga clic en cada fuente. Otro clic la quita, y un clic derecho termina.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/map_tools.py" />
   <source>Choose the layer of roads first.</source>
   <translation>Elija primero la capa de vías.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/map_tools.py" />
   <source>Click on a road of "{layer}" that trucks can drive.</source>
   <translation>Haga clic en una vía de "{layer}" apta para camiones.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/map_tools.py" />
   <source>There is no site there. Click on a tank, or on a feature of "{layer}".</source>
   <translation>Allí no hay ningún sitio. Haga clic en un tanque, o en un objeto de "{layer}".</translation>
  </message>
  <message>
   <location filename="../../ui/panel/map_tools.py" />
   <source>That feature is not saved yet. Save the edits to "{layer}" first.</source>
   <translation>Ese objeto aún no está guardado. Guarde primero los cambios de "{layer}".</translation>
  </message>
  <message>
   <location filename="../../ui/panel/map_tools.py" />
   <source>Choose the layer of population or of candidate sites first.</source>
   <translation>Elija primero la capa de población o de sitios candidatos.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/map_tools.py" />
   <source>There is no site there. Click on a tank of the last plans.</source>
   <translation>Allí no hay ningún sitio. Haga clic en un tanque de los últimos planes.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/network_tab.py" />
   <source>No faults found in the road network.</source>
   <translation>No se hallaron errores en la red vial.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/network_tab.py" />
   <source>Faults found: {count}. Those that cut off most come first. Click one to see it.</source>
   <translation>Errores hallados: {count}. Primero van los que más aíslan. Haga clic en uno para verlo.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/network_tab.py" />
   <source>Faults found: {count}. Here are the {listed} that cut off most, and the layer has them all. Click one to see it.</source>
   <translation>Errores hallados: {count}. Aquí están los {listed} que más aíslan, y la capa los tiene todos. Haga clic en uno para verlo.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/network_tab.py" />
   <source>Finds islands, near-miss ends, crossings without a junction and one-way traps. Your roads are not changed.</source>
   <translation>Busca islas, extremos sueltos, cruces sin empalme y trampas de sentido único. Sus vías no se modifican.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/network_tab.py" />
   <source>{kind}, with a way round</source>
   <translation>{kind}, con desvío</translation>
  </message>
  <message>
   <location filename="../../ui/panel/network_tab.py" />
   <source>{kind}, cutting off {length}</source>
   <translation>{kind}, que aísla {length}</translation>
  </message>
  <message>
   <location filename="../../ui/panel/output.py" />
   <source>Result file</source>
   <translation>Archivo de resultado</translation>
  </message>
  <message>
   <location filename="../../ui/panel/output.py" />
   <source>If left empty, results go to {folder}</source>
   <translation>Si queda vacío, los resultados van a {folder}</translation>
  </message>
  <message>
   <location filename="../../ui/panel/output.py" />
   <source>Keep both</source>
   <translation>Conservar ambos</translation>
  </message>
  <message>
   <location filename="../../ui/panel/output.py" />
   <source>Replace it</source>
   <translation>Reemplazarlo</translation>
  </message>
  <message>
   <location filename="../../ui/panel/output.py" />
   <source>"{file}" exists already.</source>
   <translation>"{file}" ya existe.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/pickers.py" />
   <source>Guessed</source>
   <translation>Deducido</translation>
  </message>
  <message>
   <location filename="../../ui/panel/pickers.py" />
   <source>This is a guess. Change it, or click here to agree.</source>
   <translation>Esto se dedujo. Cámbielo, o haga clic aquí para aceptarlo.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/pickers.py" />
   <source>Selected features only</source>
   <translation>Solo objetos seleccionados</translation>
  </message>
  <message>
   <location filename="../../ui/panel/pickers.py" />
   <source>Choose a layer</source>
   <translation>Elija una capa</translation>
  </message>
  <message>
   <location filename="../../ui/panel/pickers.py" />
   <source>Clicked: {count}</source>
   <translation>Marcadas: {count}</translation>
  </message>
  <message>
   <location filename="../../ui/panel/run_bar.py" />
   <source>Your changes are not in the plans yet.</source>
   <translation>Sus cambios aún no están en los planes.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/run_bar.py" />
   <source>Show plans</source>
   <translation>Ver planes</translation>
  </message>
  <message>
   <location filename="../../ui/panel/run_bar.py" />
   <source>Stop and keep what is found</source>
   <translation>Parar y conservar lo hallado</translation>
  </message>
  <message>
   <location filename="../../ui/panel/run_bar.py" />
   <source>End the search now, and show the best plans so far.</source>
   <translation>Terminar la búsqueda ahora, y mostrar los mejores planes hasta el momento.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/run_bar.py" />
   <source>Pla&amp;n</source>
   <translation>Pla&amp;nificar</translation>
  </message>
  <message>
   <location filename="../../ui/panel/settings_form.py" />
   <source>* The default is an assumption. Check it.</source>
   <translation>* El valor predeterminado es un supuesto. Revíselo.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/settings_form.py" />
   <source>Use the recommended</source>
   <translation>Usar lo recomendado</translation>
  </message>
  <message>
   <location filename="../../ui/panel/setup_tab.py" />
   <source>Sites, closures, affected area</source>
   <translation>Sitios, cierres, zona afectada</translation>
  </message>
  <message>
   <location filename="../../ui/panel/setup_tab.py" />
   <source>Layers</source>
   <translation>Capas</translation>
  </message>
  <message>
   <location filename="../../ui/panel/setup_tab.py" />
   <source>Edit…</source>
   <translation>Editar…</translation>
  </message>
  <message>
   <location filename="../../ui/panel/setup_tab.py" />
   <source>Add layers of roads and population to the project, or open a sample.</source>
   <translation>Añada al proyecto capas de vías y de población, o abra un ejemplo.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/setup_tab.py" />
   <source>the OpenStreetMap tags</source>
   <translation>las etiquetas de OpenStreetMap</translation>
  </message>
  <message>
   <location filename="../../ui/panel/setup_tab.py" />
   <source>Guessed, so please check. Also guessed, further down: {fields}.</source>
   <translation>Deducido: revíselo. También se dedujo, más abajo: {fields}.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/setup_tab.py" />
   <source>Guessed, so please check.</source>
   <translation>Deducido: revíselo.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/setup_tab.py" />
   <source>More fields</source>
   <translation>Más campos</translation>
  </message>
  <message>
   <location filename="../../ui/panel/setup_tab.py" />
   <source>From…</source>
   <translation>Desde…</translation>
  </message>
  <message>
   <location filename="../../ui/panel/setup_tab.py" />
   <source>Work out each road's hazard from an earthquake or a flood map.</source>
   <translation>Calcular la amenaza de cada vía a partir de un sismo o de un mapa de inundación.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/sources_section.py" />
   <source>Yields of the sources</source>
   <translation>Caudal de las fuentes</translation>
  </message>
  <message>
   <location filename="../../ui/panel/sources_section.py" />
   <source>A field of the sources' layer. Where it is empty, water has no limit.</source>
   <translation>Un campo de la capa de fuentes. Donde está vacío, el agua no tiene límite.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/status_table.py" />
   <source>Add a value here.</source>
   <translation>Añada aquí un valor.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/status_table.py" />
   <source>not understood</source>
   <translation>no se entiende</translation>
  </message>
  <message>
   <location filename="../../ui/panel/storage.py" />
   <source>This project's settings were saved by a newer Relief Tours. Update the plugin to use them. They stay as they are, and what you change here is not saved.</source>
   <translation>La configuración de este proyecto se guardó con un Relief Tours más reciente. Actualice el complemento para usarla. Queda como está, y lo que cambie aquí no se guarda.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/storage.py" />
   <source>The settings saved in this project cannot be read ({cause}). Set them again.</source>
   <translation>No se puede leer la configuración guardada en este proyecto ({cause}). Defínala de nuevo.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/tomorrow.py" />
   <source>Keep the tanks, re-route the trucks</source>
   <translation>Mismos tanques, nuevas rutas</translation>
  </message>
  <message>
   <location filename="../../ui/panel/tomorrow.py" />
   <source>Tank changes, at most</source>
   <translation>Cambios, como máximo</translation>
  </message>
  <message>
   <location filename="../../ui/panel/tomorrow.py" />
   <source>Any number of changes</source>
   <translation>Cambios sin límite</translation>
  </message>
  <message>
   <location filename="../../ui/panel/tomorrow.py" />
   <source>Start afresh, without this plan</source>
   <translation>Empezar de cero, sin este plan</translation>
  </message>
  <message>
   <location filename="../../ui/panel/tomorrow.py" />
   <source>Each tank added or removed is one change, even by a lock or by ruling it out.</source>
   <translation>Cada tanque añadido o retirado es un cambio, aunque sea por fijarlo o descartarlo.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/tomorrow.py" />
   <source>The next plans will ignore the tanks in use, and number their own from 1.</source>
   <translation>Los próximos planes ignorarán los tanques en uso, y numerarán los suyos desde 1.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/tomorrow.py" />
   <source>Start afresh</source>
   <translation>Empezar de cero</translation>
  </message>
  <message>
   <location filename="../../ui/panel/tomorrow.py" />
   <source>In use: plan {number} of "{file}". Tanks: {count}.</source>
   <translation>En uso: plan {number} de "{file}". Tanques: {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/panel/tomorrow.py" />
   <source>In use: the tanks of layer "{layer}".</source>
   <translation>En uso: los tanques de la capa "{layer}".</translation>
  </message>
  <message>
   <location filename="../../ui/panel/tomorrow.py" />
   <source>The tanks in use are kept. See "Adjust".</source>
   <translation>Los tanques en uso se mantienen. Vea "Ajustar".</translation>
  </message>
  <message>
   <location filename="../../ui/panel/tomorrow.py" />
   <source>The tanks in use may all change. See "Adjust".</source>
   <translation>Todos los tanques en uso pueden cambiar. Vea "Ajustar".</translation>
  </message>
  <message>
   <location filename="../../ui/panel/tomorrow.py" />
   <source>Tanks in use that may change: {count}. See "Adjust".</source>
   <translation>Tanques en uso que pueden cambiar: {count}. Vea "Ajustar".</translation>
  </message>
  <message>
   <location filename="../../ui/panel/view.py" />
   <source>Check network</source>
   <translation>Revisar la red</translation>
  </message>
  <message>
   <location filename="../../ui/panel/view.py" />
   <source>Compare risk measures…</source>
   <translation>Comparar medidas de riesgo…</translation>
  </message>
  <message>
   <location filename="../../ui/panel/view.py" />
   <source>Set up</source>
   <translation>Preparar</translation>
  </message>
  <message>
   <location filename="../../ui/panel/view.py" />
   <source>Network</source>
   <translation>Red</translation>
  </message>
  <message>
   <location filename="../../ui/panel/view.py" />
   <source>Report</source>
   <translation>Informe</translation>
  </message>
  <message>
   <location filename="../../ui/panel/view.py" />
   <source>Sample</source>
   <translation>Ejemplo</translation>
  </message>
  <message>
   <location filename="../../ui/planning.py" />
   <source>Saving the plans</source>
   <translation>Guardando los planes</translation>
  </message>
  <message>
   <location filename="../../ui/planning.py" />
   <source>Looking for faults</source>
   <translation>Buscando errores</translation>
  </message>
  <message>
   <location filename="../../ui/planning.py" />
   <source>Faults found: {count} ({kinds}).</source>
   <translation>Errores hallados: {count} ({kinds}).</translation>
  </message>
  <message>
   <location filename="../../ui/previous_plan.py" />
   <source>The plans start from the plan in use. Its tanks: {count}.</source>
   <translation>Los planes parten del plan en uso. Sus tanques: {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/previous_plan.py" />
   <source>The previous plan is plan {number} of "{file}". Its tanks: {count}.</source>
   <translation>El plan anterior es el plan {number} de "{file}". Sus tanques: {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/previous_plan.py" />
   <source>The suggested plan is taken for the one on the ground. If another was sent out, give its number under "Number of the previous plan".</source>
   <translation>Se supone que el plan sugerido es el que está en el terreno. Si se envió otro, indique su número en "Número del plan anterior".</translation>
  </message>
  <message>
   <location filename="../../ui/previous_plan.py" />
   <source>"Most tanks changed" is not used: there is no previous plan and no tank in use.</source>
   <translation>"Máx. de tanques cambiados" no se usa: no hay plan anterior ni tanques en uso.</translation>
  </message>
  <message>
   <location filename="../../ui/previous_plan.py" />
   <source>The tanks of layer "{layer}" are the previous plan, and keep their numbers.</source>
   <translation>Los tanques de la capa "{layer}" son el plan anterior, y conservan sus números.</translation>
  </message>
  <message>
   <location filename="../../ui/previous_plan.py" />
   <source>The tanks of layer "{layer}" are the previous plan, numbered in its order. For other numbers, give each tank its own in a field "tank".</source>
   <translation>Los tanques de la capa "{layer}" son el plan anterior, numerados en su orden. Para usar otros números, dé a cada tanque el suyo en un campo "tank".</translation>
  </message>
  <message>
   <location filename="../../ui/printing/background.py" />
   <source>{name} (faded for print)</source>
   <translation>{name} (atenuado para imprimir)</translation>
  </message>
  <message>
   <location filename="../../ui/printing/booklet.py" />
   <source>Made with Relief Tours, {time}</source>
   <translation>Hecho con Relief Tours, {time}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/booklet.py" />
   <source>Map data: see "Data credits" in the overview.</source>
   <translation>Datos del mapa: vea "Fuentes de los datos" en el resumen.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/briefing.py" />
   <source>Tank {number}: {name}</source>
   <translation>Tanque {number}: {name}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/briefing.py" />
   <source>Truck {number}</source>
   <translation>Camión {number}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Field pack: {plan}</source>
   <translation>Kit de campo: {plan}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Make the pack</source>
   <translation>Crear el kit</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Open the PDF</source>
   <translation>Abrir el PDF</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Open the folder</source>
   <translation>Abrir la carpeta</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>A PDF with maps, directions and waybills for each truck, GPX and KML files, the schedule as a spreadsheet, and a project for QGIS and QField. None of it needs the network or this plugin.</source>
   <translation>Un PDF con mapas, indicaciones y guías de entrega para cada camión, archivos GPX y KML, el horario en hoja de cálculo, y un proyecto para QGIS y QField. Nada de ello necesita internet ni este complemento.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Empty leaves a box to fill in by hand</source>
   <translation>Vacío deja una casilla para llenar a mano</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Copy the imagery into the offline project</source>
   <translation>Copiar las imágenes al proyecto sin conexión</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>The background's local rasters, clipped to the plan's area.</source>
   <translation>Los rásteres locales del fondo, recortados a la zona del plan.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Add the layouts to this project, for editing</source>
   <translation>Añadir las composiciones a este proyecto, para editarlas</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Folder</source>
   <translation>Carpeta</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Paper</source>
   <translation>Papel</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Loading starts at</source>
   <translation>La carga empieza a las</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Dispatcher's telephone</source>
   <translation>Teléfono del despachador</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Background</source>
   <translation>Fondo</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>{name} (online: not printed)</source>
   <translation>{name} (en línea: no se imprime)</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Choose a folder for the pack, with its whole path.</source>
   <translation>Elija una carpeta para el kit, con su ruta completa.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>The pack is in {folder}</source>
   <translation>El kit está en {folder}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Adding the layouts to the project</source>
   <translation>Añadiendo las composiciones al proyecto</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Its layouts are under Project &gt; Layouts.</source>
   <translation>Sus composiciones están en Proyecto &gt; Composiciones.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>Its layouts were not added to this project.</source>
   <translation>Sus composiciones no se añadieron a este proyecto.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>No program on this computer offered to open {file}</source>
   <translation>Ningún programa de este equipo pudo abrir {file}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/dialog.py" />
   <source>{result} - {plan} - field pack</source>
   <translation>{result} - {plan} - kit de campo</translation>
  </message>
  <message>
   <location filename="../../ui/printing/gps.py" />
   <source>Truck {truck}, trip {trip}</source>
   <translation>Camión {truck}, viaje {trip}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/gps.py" />
   <source>Leave {source} at {time}</source>
   <translation>Salga de {source} a las {time}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/gps.py" />
   <source>Truck {truck}, backup {letter}</source>
   <translation>Camión {truck}, respaldo {letter}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/gps.py" />
   <source>Closed road {number}</source>
   <translation>Vía cerrada {number}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/gps.py" />
   <source>Closed roads: do not drive</source>
   <translation>Vías cerradas: no pasar</translation>
  </message>
  <message>
   <location filename="../../ui/printing/gps.py" />
   <source>Sources and tanks</source>
   <translation>Fuentes y tanques</translation>
  </message>
  <message>
   <location filename="../../ui/printing/gps.py" />
   <source>Not served</source>
   <translation>Sin atender</translation>
  </message>
  <message>
   <location filename="../../ui/printing/gps.py" />
   <source>Not served: {name}</source>
   <translation>Sin atender: {name}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/gps.py" />
   <source>Bladders</source>
   <translation>Vejigas</translation>
  </message>
  <message>
   <location filename="../../ui/printing/gps.py" />
   <source>Taps</source>
   <translation>Grifos</translation>
  </message>
  <message>
   <location filename="../../ui/printing/gps.py" />
   <source>Closed road</source>
   <translation>Vía cerrada</translation>
  </message>
  <message>
   <location filename="../../ui/printing/imagery.py" />
   <source>Not copied to the offline project: {names}. Save each as a GeoTIFF first.</source>
   <translation>No se copiaron al proyecto sin conexión: {names}. Guarde primero cada uno como GeoTIFF.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/imagery.py" />
   <source>No imagery was copied: none covers the plan's area.</source>
   <translation>No se copió ninguna imagen: ninguna cubre la zona del plan.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/offline.py" />
   <source>One truck (choose it as a map theme)</source>
   <translation>Un camión (elíjalo como tema de mapa)</translation>
  </message>
  <message>
   <location filename="../../ui/printing/offline.py" />
   <source>Whole plan</source>
   <translation>Plan completo</translation>
  </message>
  <message>
   <location filename="../../ui/printing/offline.py" />
   <source>All trucks</source>
   <translation>Todos los camiones</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Water deliveries</source>
   <translation>Entregas de agua</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Read "Warnings about the data" before you use this plan.</source>
   <translation>Lea "Avisos sobre los datos" antes de usar este plan.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>* A default of the program, not a standard. Check it against local conditions.</source>
   <translation>* Un valor predeterminado del programa, no una norma. Contrástelo con las condiciones locales.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>The layers name no source. Add one under Layer Properties &gt; Metadata &gt; Rights.</source>
   <translation>Las capas no citan ninguna fuente. Añada una en Propiedades de la capa &gt; Metadatos &gt; Derechos.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Warnings about the data</source>
   <translation>Avisos sobre los datos</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Assumptions</source>
   <translation>Supuestos</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Data credits</source>
   <translation>Fuentes de los datos</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Distance, all trucks</source>
   <translation>Distancia total</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Who gets water</source>
   <translation>Quién recibe agua</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Where the trucks go</source>
   <translation>Por dónde van los camiones</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Truck</source>
   <translation>Camión</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Load</source>
   <translation>Capacidad</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Trips</source>
   <translation>Viajes</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Fuel (l)</source>
   <translation>Comb. (l)</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Start</source>
   <translation>Inicio</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Finish</source>
   <translation>Fin</translation>
  </message>
  <message>
   <location filename="../../ui/printing/pack.py" />
   <source>Finding directions and backup routes</source>
   <translation>Buscando indicaciones y rutas de respaldo</translation>
  </message>
  <message>
   <location filename="../../ui/printing/pack.py" />
   <source>Writing the schedule and GPS files</source>
   <translation>Escribiendo el horario y los archivos GPS</translation>
  </message>
  <message>
   <location filename="../../ui/printing/pack.py" />
   <source>Writing the layers</source>
   <translation>Escribiendo las capas</translation>
  </message>
  <message>
   <location filename="../../ui/printing/pack.py" />
   <source>Laying out the pages</source>
   <translation>Componiendo las páginas</translation>
  </message>
  <message>
   <location filename="../../ui/printing/pack.py" />
   <source>Printing the PDF</source>
   <translation>Imprimiendo el PDF</translation>
  </message>
  <message>
   <location filename="../../ui/printing/pack.py" />
   <source>Clipping imagery</source>
   <translation>Recortando las imágenes</translation>
  </message>
  <message>
   <location filename="../../ui/printing/pack.py" />
   <source>Writing the offline project</source>
   <translation>Escribiendo el proyecto sin conexión</translation>
  </message>
  <message>
   <location filename="../../ui/printing/pack.py" />
   <source>Left out, as Relief Tours never uses the network: {names}. To print an online map, save its area as a file and add that to the project.</source>
   <translation>Omitidos, porque Relief Tours nunca usa internet: {names}. Para imprimir un mapa en línea, guarde su zona como archivo y añádalo al proyecto.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/pack.py" />
   <source>{plan} (print layers)</source>
   <translation>{plan} (capas de impresión)</translation>
  </message>
  <message>
   <location filename="../../ui/printing/pages.py" />
   <source>{title}, sheet {sheet} of {sheets}</source>
   <translation>{title}, hoja {sheet} de {sheets}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/pages.py" />
   <source>Page {page} of {pages}</source>
   <translation>Página {page} de {pages}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/pages.py" />
   <source>Continued on the next page</source>
   <translation>Continúa en la página siguiente</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>{heading} (continued)</source>
   <translation>{heading} (continuación)</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>{trips}: {count} tanks · {distance} in all</source>
   <translation>{trips}: {count} tanques · {distance} en total</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>{trips}: tanks {tanks} · {distance} in all</source>
   <translation>{trips}: tanques {tanks} · {distance} en total</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>{trips}: tank {tanks} · {distance} there and back</source>
   <translation>{trips}: tanque {tanks} · {distance} ida y vuelta</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>{trips}: tank {tanks}, which stands at the source</source>
   <translation>{trips}: tanque {tanks}, que está en la fuente</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>Warning {letter}</source>
   <translation>Alerta {letter}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>To tank {number}</source>
   <translation>Al tanque {number}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>Back to</source>
   <translation>Regreso a</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>same place</source>
   <translation>mismo lugar</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>hazard {chance}</source>
   <translation>amenaza {chance}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>Trip</source>
   <translation>Viaje</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>Due</source>
   <translation>Hora</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>Deliver to</source>
   <translation>Entregar en</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>Done</source>
   <translation>Hecho</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>Arrived</source>
   <translation>Llegó</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>Given (l)</source>
   <translation>Entregó (l)</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>Chlorine (mg/l)</source>
   <translation>Cloro (mg/l)</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>Signature</source>
   <translation>Firma</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_block.py" />
   <source>Rest here until {time}</source>
   <translation>Descanse aquí hasta las {time}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_maps.py" />
   <source>All of the day's trips</source>
   <translation>Todos los viajes del día</translation>
  </message>
  <message>
   <location filename="../../ui/printing/route_maps.py" />
   <source>{place} · {distance} across</source>
   <translation>{place} · {distance} de ancho</translation>
  </message>
  <message>
   <location filename="../../ui/printing/source_sheet.py" />
   <source>Loading at {source}</source>
   <translation>Carga en {source}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/source_sheet.py" />
   <source>Attendant</source>
   <translation>Encargado</translation>
  </message>
  <message>
   <location filename="../../ui/printing/source_sheet.py" />
   <source>Up to {count} trucks load here at once. With fewer filling points they will queue, and run later than their sheets say.</source>
   <translation>Aquí cargan hasta {count} camiones a la vez. Con menos puntos de llenado harán fila, y se atrasarán respecto a sus hojas.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/source_sheet.py" />
   <source>Loads</source>
   <translation>Cargas</translation>
  </message>
  <message>
   <location filename="../../ui/printing/source_sheet.py" />
   <source>Litres by truck</source>
   <translation>Litros en camión</translation>
  </message>
  <message>
   <location filename="../../ui/printing/source_sheet.py" />
   <source>Litres on foot</source>
   <translation>Litros a pie</translation>
  </message>
  <message>
   <location filename="../../ui/printing/source_sheet.py" />
   <source>Yield (litres)</source>
   <translation>Caudal (litros)</translation>
  </message>
  <message>
   <location filename="../../ui/printing/source_sheet.py" />
   <source>Loading at once</source>
   <translation>Cargan a la vez</translation>
  </message>
  <message>
   <location filename="../../ui/printing/source_sheet.py" />
   <source>Load at</source>
   <translation>Carga a las</translation>
  </message>
  <message>
   <location filename="../../ui/printing/source_sheet.py" />
   <source>Leave</source>
   <translation>Sale a las</translation>
  </message>
  <message>
   <location filename="../../ui/printing/source_sheet.py" />
   <source>Left at</source>
   <translation>Salió a las</translation>
  </message>
  <message>
   <location filename="../../ui/printing/source_sheet.py" />
   <source>Litres loaded</source>
   <translation>Litros cargados</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Schedule</source>
   <translation>Horario</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Install and remove</source>
   <translation>Instalar y retirar</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Cluster report</source>
   <translation>Informe al clúster</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Hazard warnings</source>
   <translation>Alertas de peligro</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Notes</source>
   <translation>Notas</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Day</source>
   <translation>Día</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Set off</source>
   <translation>Salida</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Arrive</source>
   <translation>Llegada</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Driving (min)</source>
   <translation>Manejo (min)</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Worst hazard</source>
   <translation>Peor amenaza</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Warnings</source>
   <translation>Alertas</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Litres on the sheet</source>
   <translation>Litros en la hoja</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Shift (min)</source>
   <translation>Turno (min)</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Rest from</source>
   <translation>Descanso desde</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Rest until</source>
   <translation>Descanso hasta</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>To do</source>
   <translation>Pendiente</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Sector</source>
   <translation>Sector</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Activity</source>
   <translation>Actividad</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Litres per person</source>
   <translation>Litros por persona</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>WASH</source>
   <translation>WASH</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Water trucking</source>
   <translation>Agua por camión cisterna</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Fetched on foot</source>
   <translation>Recogida a pie</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Warning</source>
   <translation>Alerta</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Where</source>
   <translation>Dónde</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>If it is blocked</source>
   <translation>Si está bloqueado</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Its row could not be read</source>
   <translation>No se pudo leer su fila</translation>
  </message>
  <message>
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Reason</source>
   <translation>Motivo</translation>
  </message>
  <message>
   <location filename="../../ui/printing/tables.py" />
   <source>Date</source>
   <translation>Fecha</translation>
  </message>
  <message>
   <location filename="../../ui/printing/tank_list.py" />
   <source>Tank list</source>
   <translation>Lista de tanques</translation>
  </message>
  <message>
   <location filename="../../ui/printing/tank_list.py" />
   <source>Litres are for one day. Bladders of {litres} litres hold what must be stored at once, if people draw evenly over {time}. People per tap: at most {people}.</source>
   <translation>Los litros son para un día. Las vejigas (tanques flexibles) de {litres} litros contienen lo que hay que almacenar a la vez, si la gente recoge agua de forma pareja durante {time}. Personas por grifo: máximo {people}.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/tank_list.py" />
   <source>To install and remove</source>
   <translation>Por instalar y retirar</translation>
  </message>
  <message>
   <location filename="../../ui/printing/tank_list.py" />
   <source>Places without water</source>
   <translation>Lugares sin agua</translation>
  </message>
  <message>
   <location filename="../../ui/printing/tank_list.py" />
   <source>Where the tanks stand</source>
   <translation>Dónde van los tanques</translation>
  </message>
  <message>
   <location filename="../../ui/printing/tank_list.py" />
   <source>Latitude, longitude</source>
   <translation>Latitud, longitud</translation>
  </message>
  <message>
   <location filename="../../ui/printing/tank_list.py" />
   <source>First water</source>
   <translation>1.ª entrega</translation>
  </message>
  <message>
   <location filename="../../ui/printing/tank_list.py" />
   <source>Total</source>
   <translation>Total</translation>
  </message>
  <message>
   <location filename="../../ui/printing/tank_list.py" />
   <source>stands for {sites} sites of up to {people} people</source>
   <translation>equivale a {sites} sitios de hasta {people} personas</translation>
  </message>
  <message>
   <location filename="../../ui/printing/tank_list.py" />
   <source>Why they get no water</source>
   <translation>Por qué no reciben agua</translation>
  </message>
  <message>
   <location filename="../../ui/printing/tank_list.py" />
   <source>Further places, all listed in the spreadsheet: {count}</source>
   <translation>Otros lugares, todos en la hoja de cálculo: {count}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Driver</source>
   <translation>Conductor</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Number plate</source>
   <translation>Placa</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Each trip has a map, directions and boxes to sign. In the directions, make the turn, then stay on that road for the distance.</source>
   <translation>Cada viaje tiene un mapa, indicaciones y casillas para firmar. En las indicaciones, haga el giro y siga por esa vía la distancia señalada.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>The day</source>
   <translation>La jornada</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Hazard warnings: the stretches with the highest chance of being blocked</source>
   <translation>Alertas de peligro: los sectores con mayor probabilidad de estar bloqueados</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Loads at</source>
   <translation>Carga en</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Distance</source>
   <translation>Distancia</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Back</source>
   <translation>Regreso</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Way</source>
   <translation>Ruta</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>as trip {number}</source>
   <translation>como el viaje {number}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Sign</source>
   <translation>Señal</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_styles.py" />
   <source>Risky stretch</source>
   <translation>Sector de riesgo</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_styles.py" />
   <source>Route</source>
   <translation>Ruta</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_styles.py" />
   <source>Backup route</source>
   <translation>Ruta de respaldo</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_styles.py" />
   <source>Backup {letter}</source>
   <translation>Respaldo {letter}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_styles.py" />
   <source>Hazard warning</source>
   <translation>Alerta de peligro</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_styles.py" />
   <source>Tank, with its number</source>
   <translation>Tanque, con su número</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_styles.py" />
   <source>Delivered</source>
   <translation>Entregado</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_tables.py" />
   <source>Remark</source>
   <translation>Observación</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_tables.py" />
   <source>Deliveries to tick</source>
   <translation>Entregas por marcar</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_tables.py" />
   <source>First trip (0 for the whole day)</source>
   <translation>Primer viaje (0 para todo el día)</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_tables.py" />
   <source>Site (id)</source>
   <translation>Sitio (id)</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_tables.py" />
   <source>This truck's tanks</source>
   <translation>Tanques de este camión</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_tables.py" />
   <source>Chance of failing</source>
   <translation>Probabilidad de falla</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_tables.py" />
   <source>Kind</source>
   <translation>Tipo</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_tables.py" />
   <source>Driven both ways</source>
   <translation>Recorrida en ambos sentidos</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_tables.py" />
   <source>This truck's roads</source>
   <translation>Vías de este camión</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_tables.py" />
   <source>Road</source>
   <translation>Vía</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_tables.py" />
   <source>Street names for the sheets</source>
   <translation>Nombres de calles para las hojas</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_tables.py" />
   <source>Places for the sheets</source>
   <translation>Lugares para las hojas</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_tables.py" />
   <source>Other roads</source>
   <translation>Otras vías</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_tables.py" />
   <source>Other roads, for wide maps</source>
   <translation>Otras vías, para mapas amplios</translation>
  </message>
  <message>
   <location filename="../../ui/printing/warning_words.py" />
   <source>Bridge on {road}</source>
   <translation>Puente en {road}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/warning_words.py" />
   <source>Bridge {where}</source>
   <translation>Puente {where}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/warning_words.py" />
   <source>Road {where}</source>
   <translation>Vía {where}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/warning_words.py" />
   <source>To tanks {number}</source>
   <translation>A los tanques {number}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/warning_words.py" />
   <source>On the way back</source>
   <translation>De regreso</translation>
  </message>
  <message>
   <location filename="../../ui/printing/warning_words.py" />
   <source>Warning {letter} ({chance}): {road}</source>
   <translation>Alerta {letter} ({chance}): {road}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/warning_words.py" />
   <source>There is no way round</source>
   <translation>No hay desvío</translation>
  </message>
  <message>
   <location filename="../../ui/printing/warning_words.py" />
   <source>Turn back and call the dispatcher.</source>
   <translation>Regrese y llame al despachador.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/warning_words.py" />
   <source>The backup adds {time}, and its worst road has a hazard of {chance}</source>
   <translation>La ruta de respaldo suma {time}, y su peor vía tiene una amenaza de {chance}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/warning_words.py" />
   <source>The backup adds no time, and its worst road has a hazard of {chance}</source>
   <translation>La ruta de respaldo no suma tiempo, y su peor vía tiene una amenaza de {chance}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/warning_words.py" />
   <source>That is riskier than your own road: ask the dispatcher first.</source>
   <translation>Es más riesgosa que su propia ruta: consulte antes al despachador.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/warning_words.py" />
   <source>Coming the other way: {directions}</source>
   <translation>En sentido contrario: {directions}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/warning_words.py" />
   <source>Leave your route at {place}.</source>
   <translation>Deje su ruta en {place}.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/warning_words.py" />
   <source>Rejoin it at {place}.</source>
   <translation>Retome su ruta en {place}.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/without_water.py" />
   <source>Rows whose location could not be read ({names})</source>
   <translation>Filas cuya ubicación no se pudo leer ({names})</translation>
  </message>
  <message>
   <location filename="../../ui/printing/without_water.py" />
   <source>People who get no water in this plan: {people}.</source>
   <translation>Personas que no reciben agua en este plan: {people}.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/without_water.py" />
   <source>Not counted, as their number of people could not be read: {names}.</source>
   <translation>Sin contar, porque no se pudo leer su número de personas: {names}.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>This plan does not fit its settings. {reasons}</source>
   <translation>Este plan no cumple su configuración. {reasons}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>No hazard data was given. The risk of every road is unknown, not zero.</source>
   <translation>No se dieron datos de amenaza. El riesgo de cada vía es desconocido, no cero.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>Times are estimates. No queue or traffic is counted.</source>
   <translation>Las horas son estimadas. No se cuentan filas ni tráfico.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>The sheets round each delivery so that it can be metered. Their totals may differ a little from the plan's.</source>
   <translation>Las hojas redondean cada entrega para que se pueda medir. Sus totales pueden diferir un poco de los del plan.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>No font on this computer has the letters of some names, which print as boxes: {names}. Install a font for their script, such as Noto Sans, and make the pack again.</source>
   <translation>Ninguna tipografía de este equipo tiene las letras de algunos nombres, que se imprimen como cuadros: {names}. Instale una para su escritura, como Noto Sans, y cree el kit de nuevo.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>{time}: {litres} litres</source>
   <translation>{time}: {litres} litros</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>Fuel at {rate} l/100 km</source>
   <translation>Comb. {rate} l/100 km</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>Trip {numbers}</source>
   <translation>Viaje {numbers}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>Trips {numbers}</source>
   <translation>Viajes {numbers}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>Rest from {start} to {end} ({place})</source>
   <translation>Descanso de {start} a {end} ({place})</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/check_network.py" />
   <source>Finds where trucks would be stopped by faults in the road layer: islands, ends that just miss a road, crossings without a junction, and one-way traps.

The roads are first joined as they are for planning. The faults that cut off most road come first, so mend from the top. Your roads are not changed.</source>
   <translation>Busca dónde los errores de la capa de vías detendrían a los camiones: islas, extremos que no alcanzan a tocar una vía, cruces sin empalme y trampas de sentido único.

Primero se unen las vías igual que al planificar. Los errores que más vía aíslan van primero, así que corrija desde arriba. Sus vías no se modifican.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/check_network.py" />
   <source>Road network faults</source>
   <translation>Errores de la red vial</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/check_network.py" />
   <source>A GeoPackage keeps the style.</source>
   <translation>Un GeoPackage conserva el estilo.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/check_network.py" />
   <source>Number of faults</source>
   <translation>Número de errores</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/compare_measures.py" />
   <source>Compare risk measures</source>
   <translation>Comparar medidas de riesgo</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/compare_measures.py" />
   <source>Plans the area with each of the six risk measures, and again with safer detours where those apply: eight runs, each with the whole search time.

The report shows how many people each measure's suggested plan supplies, and how many can count on it if roads fail. It then judges all plans by the worst hazard that their trucks meet: each measure's range, a chart, and the share of its plans that another's equal or beat.</source>
   <translation>Planifica la zona con cada una de las seis medidas de riesgo, y de nuevo con desvíos más seguros donde corresponde: ocho cálculos, cada uno con todo el tiempo de búsqueda.

El informe muestra a cuántas personas abastece el plan sugerido de cada medida, y cuántas pueden contar con el agua si fallan vías. Luego juzga todos los planes por la peor amenaza que encuentran sus camiones: el rango de cada medida, un gráfico, y la parte de sus planes que los de otra igualan o superan.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/compare_measures.py" />
   <source>Tables</source>
   <translation>Tablas</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/compare_measures.py" />
   <source>The ranges, the mutual coverage, and each measure's plans.</source>
   <translation>Los rangos, la cobertura mutua y los planes de cada medida.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/compare_measures.py" />
   <source>The tables and the chart, on one page.</source>
   <translation>Las tablas y el gráfico, en una página.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/field_pack.py" />
   <source>Make a field pack</source>
   <translation>Crear un kit de campo</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/field_pack.py" />
   <source>Writes one plan of a result to a folder that needs neither the network nor this plugin: a PDF with a sheet for each truck, GPX and KML files, the schedule as a spreadsheet, and a project for QGIS and QField.</source>
   <translation>Escribe un plan de un resultado en una carpeta que no necesita internet ni este complemento: un PDF con una hoja por camión, archivos GPX y KML, el horario en hoja de cálculo, y un proyecto para QGIS y QField.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/field_pack.py" />
   <source>On a 24-hour clock, such as 07:30.</source>
   <translation>En formato de 24 horas, como 07:30.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/field_pack.py" />
   <source>From the top down. Empty takes the project's visible layers, other than points.</source>
   <translation>De arriba abajo. Si queda vacío, se usan las capas visibles del proyecto, salvo las de puntos.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/field_pack.py" />
   <source>A new or empty folder, or that of an earlier pack, which is replaced.</source>
   <translation>Una carpeta nueva o vacía, o la de un kit anterior, que se reemplaza.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/field_pack.py" />
   <source>PDF</source>
   <translation>PDF</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/hazard_from_aftershocks.py" />
   <source>The number of aftershocks follows Reasenberg and Jones, and their shaking Allen, Wald and Worden. Damage from the main shock is not included: use its ShakeMap for that.</source>
   <translation>El número de réplicas sigue a Reasenberg y Jones, y su sacudida, a Allen, Wald y Worden. No incluye los daños del sismo principal: para eso, use su ShakeMap.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/hazard_from_aftershocks.py" />
   <source>Click it on the map, or type longitude,latitude, as in -79.922,0.382.</source>
   <translation>Márquelo en el mapa, o escriba longitud,latitud, como en -79.922,0.382.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/hazard_from_aftershocks.py" />
   <source>The epicentre cannot be read. Give it as -79.922,0.382 [EPSG:4326].</source>
   <translation>No se puede leer el epicentro. Indíquelo como -79.922,0.382 [EPSG:4326].</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/hazard_from_polygons.py" />
   <source>Where polygons overlap, the worst counts. Invalid ones are mended. A polygon whose value is empty or unreadable makes its roads unknown.</source>
   <translation>Donde los polígonos se superponen, cuenta el peor. Los no válidos se corrigen. Un polígono de valor vacío o ilegible deja sus vías como desconocidas.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/hazard_from_polygons.py" />
   <source>Flooded areas, hazard zones or bands of intensity, in any CRS.</source>
   <translation>Áreas inundadas, zonas de amenaza o franjas de intensidad, en cualquier SRC.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/hazard_from_polygons.py" />
   <source>The chance, 0 to 1, that each word or code in the field stands for.</source>
   <translation>La probabilidad, de 0 a 1, que representa cada palabra o código del campo.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/hazard_from_raster.py" />
   <source>Say what the raster's values are: they are taken as water depths otherwise. Beyond its edge the hazard is unknown.</source>
   <translation>Indique qué son los valores del ráster; si no, se toman como profundidades del agua. Fuera de su borde la amenaza es desconocida.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/hazard_from_raster.py" />
   <source>In any CRS and of any size: only the parts with roads are read.</source>
   <translation>En cualquier SRC y de cualquier tamaño: solo se leen las partes con vías.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/hazard_from_shakemap.py" />
   <source>It reads the column PSA10, or else MMI or PGA, and takes the strongest shaking anywhere along the road. Beyond the grid the hazard is unknown.</source>
   <translation>Lee la columna PSA10, o en su defecto MMI o PGA, y toma la sacudida más fuerte a lo largo de la vía. Fuera de la malla la amenaza es desconocida.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/hazard_from_shakemap.py" />
   <source>The file grid.xml, plain or zipped.</source>
   <translation>El archivo grid.xml, tal cual o comprimido en zip.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/plan.py" />
   <source>Finds where to put water tanks and which roads trucks should take, weighing the risk that people go without, their walk to water, and driving time.

Give roads, population, water sources and the trucks at hand. Fields that you leave empty are guessed, and the log says how the data was read.

The output GeoPackage holds every plan that no other plan beats on all three counts. Open it in the Relief Tours panel to compare them.</source>
   <translation>Busca dónde poner tanques de agua y qué vías deben tomar los camiones, ponderando el riesgo de que la gente quede sin agua, su caminata hasta el agua y el tiempo de manejo.

Indique vías, población, fuentes de agua y los camiones disponibles. Los campos que deje vacíos se deducen, y el registro dice cómo se leyeron los datos.

El GeoPackage de salida contiene todos los planes que ningún otro supera en los tres criterios. Ábralo en el panel de Relief Tours para compararlos.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/plan.py" />
   <source>Add the suggested plan to the map</source>
   <translation>Añadir el plan sugerido al mapa</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/plan.py" />
   <source>Plans</source>
   <translation>Planes</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/plan.py" />
   <source>All that is needed to reopen, test and print any of the plans.</source>
   <translation>Todo lo necesario para reabrir, probar e imprimir cualquiera de los planes.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/plan.py" />
   <source>Number of plans</source>
   <translation>Número de planes</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/plan.py" />
   <source>Suggested plan</source>
   <translation>Plan sugerido</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/plan.py" />
   <source>Plans found: {count}.</source>
   <translation>Planes hallados: {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/plan.py" />
   <source>Plan {number} ({marks})</source>
   <translation>Plan {number} ({marks})</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>Plan tested</source>
   <translation>Plan probado</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>Supplied as water rises, keeping routes (%)</source>
   <translation>Abastecidos al subir el agua, misma ruta (%)</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>Supplied as water rises, with detours (%)</source>
   <translation>Abastecidos al subir el agua, con desvíos (%)</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>Supplied if roads fail singly, keeping routes (%)</source>
   <translation>Abastecidos si las vías fallan por separado, misma ruta (%)</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>Supplied if roads fail singly, with detours (%)</source>
   <translation>Abastecidos si las vías fallan por separado, con desvíos (%)</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>Margin of error of that figure (points)</source>
   <translation>Margen de error de esa cifra (puntos)</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>Sections with no way round</source>
   <translation>Tramos sin desvío</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>Sections with a bridge</source>
   <translation>Tramos con puente</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>Stress-test a plan</source>
   <translation>Prueba de estrés de un plan</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>Shows what a plan still delivers when roads fail: together as water rises, which suits floods, and each by itself, which suits aftershocks.

It gives the share of all people in need who can count on water, if trucks keep their routes and if they may detour, and each tank's chance of being cut off.

The output ranks the sections by the people who depend on them, marks bridges and those with no way round, and holds backup routes for the riskiest stretches.</source>
   <translation>Muestra lo que un plan aún entrega cuando fallan las vías: juntas al subir el agua, como en las inundaciones, y cada una por separado, como en las réplicas.

Da la parte de todas las personas necesitadas que puede contar con agua, si los camiones mantienen sus rutas y si pueden desviarse, y la probabilidad de que cada tanque quede aislado.

La salida ordena los tramos según las personas que dependen de ellos, marca los puentes y los tramos sin desvío, y contiene rutas de respaldo para los sectores de mayor riesgo.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>Colour the tanks for</source>
   <translation>Colorear los tanques para</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>The figures for both are always worked out and stored.</source>
   <translation>Las cifras de ambos siempre se calculan y se guardan.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>Samples</source>
   <translation>Muestras</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>For independent failures. Four times as many halve the margin of error.</source>
   <translation>Para fallas independientes. Con cuatro veces más, el margen de error baja a la mitad.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>One seed gives one answer, and tests every plan against the same failures.</source>
   <translation>Una semilla da siempre la misma respuesta, y prueba todos los planes con las mismas fallas.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>Add the layers to the map</source>
   <translation>Añadir las capas al mapa</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>Stress test</source>
   <translation>Prueba de estrés</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithms/stress_test.py" />
   <source>Critical sections, backup routes, tanks and expected supply.</source>
   <translation>Tramos críticos, rutas de respaldo, tanques y abastecimiento esperado.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/destinations.py" />
   <source>As a group of styled layers.</source>
   <translation>Como grupo de capas con estilo.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/destinations.py" />
   <source>The layer cannot be written there ({cause}). Choose a GeoPackage.</source>
   <translation>No se puede escribir la capa allí ({cause}). Elija un GeoPackage.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/hazard_base.py" />
   <source>The output is a styled copy of the roads with a field "hazard", from 0 to 1, and empty where it is unknown. What was assumed is in the log and in the layer's metadata, from where plans quote it. A default marked * is an assumption.</source>
   <translation>La salida es una copia con estilo de las vías, con un campo "hazard" de 0 a 1, vacío donde se desconoce. Los supuestos quedan en el registro y en los metadatos de la capa, de donde los citan los planes. Un valor predeterminado marcado con * es un supuesto.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/hazard_base.py" />
   <source>Roads with hazard</source>
   <translation>Vías con amenaza</translation>
  </message>
  <message>
   <location filename="../../ui/processing/hazard_base.py" />
   <source>A GeoPackage keeps the style and the assumptions in one file.</source>
   <translation>Un GeoPackage conserva el estilo y los supuestos en un solo archivo.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/hazard_base.py" />
   <source>Roads of unknown hazard</source>
   <translation>Vías de amenaza desconocida</translation>
  </message>
  <message>
   <location filename="../../ui/processing/hazard_base.py" />
   <source>Writing the roads</source>
   <translation>Escribiendo las vías</translation>
  </message>
  <message>
   <location filename="../../ui/processing/input_parameters.py" />
   <source>Feature ids of the candidate sites or, without those, of the population: 3, 17, 42.</source>
   <translation>Los id de objeto de los sitios candidatos o, si no los hay, de la población: 3, 17, 42.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/input_parameters.py" />
   <source>Required sites</source>
   <translation>Sitios obligatorios</translation>
  </message>
  <message>
   <location filename="../../ui/processing/input_parameters.py" />
   <source>Ruled-out sites</source>
   <translation>Sitios descartados</translation>
  </message>
  <message>
   <location filename="../../ui/processing/input_parameters.py" />
   <source>Closed places</source>
   <translation>Puntos cerrados</translation>
  </message>
  <message>
   <location filename="../../ui/processing/input_parameters.py" />
   <source>Each shuts the nearest road. Longitude,latitude: 34.85,-19.83; 34.87,-19.84</source>
   <translation>Cada uno cierra la vía más cercana. Longitud,latitud: 34.85,-19.83; 34.87,-19.84</translation>
  </message>
  <message>
   <location filename="../../ui/processing/input_parameters.py" />
   <source>Guess the fields left empty</source>
   <translation>Deducir los campos vacíos</translation>
  </message>
  <message>
   <location filename="../../ui/processing/input_parameters.py" />
   <source>The log says what was guessed. Off: an empty field means none.</source>
   <translation>El registro dice qué se dedujo. Desactivado: un campo vacío significa ninguno.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/input_parameters.py" />
   <source>Field "{field}" of layer "{layer}" is not used. To use it, choose it as "{role}".</source>
   <translation>El campo "{field}" de la capa "{layer}" no se usa. Para usarlo, elíjalo como "{role}".</translation>
  </message>
  <message>
   <location filename="../../ui/processing/input_parameters.py" />
   <source>Fields guessed in layer "{layer}": {fields}.</source>
   <translation>Campos deducidos en la capa "{layer}": {fields}.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/saved_plan.py" />
   <source>All files</source>
   <translation>Todos los archivos</translation>
  </message>
  <message>
   <location filename="../../ui/processing/saved_plan.py" />
   <source>A result GeoPackage. The layers that it was planned from are not needed.</source>
   <translation>Un GeoPackage de resultado. No hacen falta las capas con que se planificó.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/saved_plan.py" />
   <source>Plan number</source>
   <translation>Número de plan</translation>
  </message>
  <message>
   <location filename="../../ui/processing/saved_plan.py" />
   <source>Left empty, the suggested plan. 0 is the tanks in use, if they were scored.</source>
   <translation>Si queda vacío, el plan sugerido. 0 son los tanques en uso, si se evaluaron.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/saved_plan.py" />
   <source>Reading the plans</source>
   <translation>Leyendo los planes</translation>
  </message>
  <message>
   <location filename="../../ui/processing/source_layers.py" />
   <source>"{source}" cannot be opened as a layer for "{role}". Check its name or path.</source>
   <translation>No se puede abrir "{source}" como capa para "{role}". Revise su nombre o su ruta.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>Or several sources' places</source>
   <translation>O la ubicación de varias fuentes</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>Or the trucks, typed in</source>
   <translation>O los camiones, escritos aquí</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>Or a source's place</source>
   <translation>O la ubicación de una fuente</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>A point on the map, in place of the sources' layer.</source>
   <translation>Un punto del mapa, en lugar de la capa de fuentes.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>Its litres a day (0: no limit)</source>
   <translation>Sus litros al día (0: sin límite)</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>For that point, or for each source of a layer without such a field.</source>
   <translation>Para ese punto, o para cada fuente de una capa sin ese campo.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>In WGS 84 degrees. Empty litres mean no limit.</source>
   <translation>En grados WGS 84. Si los litros quedan vacíos, no hay límite.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>A row for each size of truck, in place of a layer.</source>
   <translation>Una fila por tamaño de camión, en lugar de una capa.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>Previous plans</source>
   <translation>Planes anteriores</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>An earlier result. The tanks of its plan keep their numbers.</source>
   <translation>Un resultado anterior. Los tanques de su plan conservan sus números.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>Number of the previous plan</source>
   <translation>Número del plan anterior</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>The one that is on the ground. -1 takes the suggested one.</source>
   <translation>El que está en el terreno. -1 toma el sugerido.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>Plan in use</source>
   <translation>Plan en uso</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>Plan {number} of which result? Choose its file under "Previous plans".</source>
   <translation>¿El plan {number} de qué resultado? Elija su archivo en "Planes anteriores".</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>"{layer}" has {values} for "{field}". Give a number, or nothing for no limit.</source>
   <translation>"{layer}" tiene {values} en "{field}". Indique un número, o nada si no hay límite.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/supply_parameters.py" />
   <source>The source's place is not a longitude and latitude. Give its CRS too, as in "695000,7806000 [EPSG:32736]".</source>
   <translation>La ubicación de la fuente no es una longitud y una latitud. Indique también su SRC, como en "695000,7806000 [EPSG:32736]".</translation>
  </message>
  <message>
   <location filename="../../ui/processing/typed_lists.py" />
   <source>"{setting}" has "{value}". Give feature ids, such as 3, 17, 42.</source>
   <translation>"{setting}" tiene "{value}". Indique los id de los objetos, como 3, 17, 42.</translation>
  </message>
  <message>
   <location filename="../../ui/processing/typed_lists.py" />
   <source>"{setting}" has "{value}". Give longitudes and latitudes in degrees, such as 34.85,-19.83; 34.87,-19.84.</source>
   <translation>"{setting}" tiene "{value}". Indique longitudes y latitudes en grados, como 34.85,-19.83; 34.87,-19.84.</translation>
  </message>
  <message>
   <location filename="../../ui/raster_reading.py" />
   <source>The raster "{layer}" is damaged or cut short. Copy or download it again. GDAL says: {reason}</source>
   <translation>El ráster "{layer}" está dañado o incompleto. Cópielo o descárguelo de nuevo. GDAL dice: {reason}</translation>
  </message>
  <message>
   <location filename="../../ui/raster_reading.py" />
   <source>The raster "{layer}" is not laid on a map grid. Georeference it, or run "Warp (reproject)" on it.</source>
   <translation>El ráster "{layer}" no está sobre una cuadrícula cartográfica. Georreferéncielo, o aplíquele "Combar (reproyectar)".</translation>
  </message>
  <message>
   <location filename="../../ui/rasters.py" />
   <source>The raster cannot be opened. Choose one such as a GeoTIFF.</source>
   <translation>No se puede abrir el ráster. Elija, por ejemplo, un GeoTIFF.</translation>
  </message>
  <message>
   <location filename="../../ui/rasters.py" />
   <source>Layer "{layer}" is a map service, which gives pictures and not values. Download its data as a GeoTIFF.</source>
   <translation>La capa "{layer}" es un servicio de mapas, que da imágenes y no valores. Descargue sus datos como GeoTIFF.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/folders.py" />
   <source>"{file}" is a file. Choose a folder.</source>
   <translation>"{file}" es un archivo. Elija una carpeta.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/folders.py" />
   <source>"{folder}" is a whole drive. Choose a new folder on it.</source>
   <translation>"{folder}" es una unidad entera. Elija una carpeta nueva en ella.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/folders.py" />
   <source>The folder "{folder}" holds files that Relief Tours did not write, such as "{file}". Choose a new or empty folder.</source>
   <translation>La carpeta "{folder}" contiene archivos que Relief Tours no escribió, como "{file}". Elija una carpeta nueva o vacía.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/geopackage.py" />
   <source>{cause} Nothing is lost: the plans are saved in "{file}" instead.</source>
   <translation>{cause} No se perdió nada: los planes se guardaron en "{file}".</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/geopackage.py" />
   <source>There is no file "{file}". Choose a GeoPackage that a run of plans wrote.</source>
   <translation>No existe el archivo "{file}". Elija un GeoPackage creado al planificar.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/geopackage.py" />
   <source>"{file}" holds only the map layers of one plan. Open the result that it came from, whose name is the start of this one, up to " - ".</source>
   <translation>"{file}" solo contiene las capas de mapa de un plan. Abra el resultado del que proviene, cuyo nombre es el comienzo de este, hasta " - ".</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/geopackage.py" />
   <source>"{file}" was written by a newer Relief Tours. Update the plugin to open it.</source>
   <translation>"{file}" se escribió con un Relief Tours más reciente. Actualice el complemento para abrirlo.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/geopackage.py" />
   <source>"{file}" is not a Relief Tours result. Choose the GeoPackage that a run of plans wrote, not its inputs or layers exported from it.</source>
   <translation>"{file}" no es un resultado de Relief Tours. Elija el GeoPackage creado al planificar, no sus entradas ni capas exportadas de él.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/geopackage.py" />
   <source>"{file}" cannot be opened: it is in use, or you may not read it. Close other programs that use it, or open a copy.</source>
   <translation>No se puede abrir "{file}": está en uso, o usted no tiene permiso de lectura. Cierre los otros programas que lo usan, o abra una copia.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/geopackage.py" />
   <source>"{file}" is damaged, perhaps by an unfinished copy. Copy it again, or plan again.</source>
   <translation>"{file}" está dañado, quizá por una copia incompleta. Cópielo de nuevo, o vuelva a planificar.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/geopackage.py" />
   <source>Suggested plan {number}: {layer}</source>
   <translation>Plan sugerido {number}: {layer}</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/layer_files.py" />
   <source>"{file}" has the name of one of the inputs, and they would share their style and other files. Choose another name.</source>
   <translation>"{file}" tiene el nombre de una de las entradas, y compartirían su estilo y otros archivos. Elija otro nombre.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/layer_files.py" />
   <source>QGIS writes no layers to files such as "{file}". End the name with .gpkg.</source>
   <translation>QGIS no escribe capas en archivos como "{file}". Termine el nombre en .gpkg.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/output.py" />
   <source>{cause} Nothing is lost: the output is saved as "{file}" instead.</source>
   <translation>{cause} No se perdió nada: la salida se guardó como "{file}".</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/output.py" />
   <source>"{file}" holds one of the inputs, and would be lost. Choose another name.</source>
   <translation>"{file}" contiene una de las entradas, que se perdería. Elija otro nombre.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/output.py" />
   <source>"{file}" is a folder. Give a file name.</source>
   <translation>"{file}" es una carpeta. Indique un nombre de archivo.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/output.py" />
   <source>"{file}" exists and is not an earlier output of this tool, so it is left as it is. Choose another name, or delete that file first.</source>
   <translation>"{file}" existe y no es una salida anterior de esta herramienta, así que se deja como está. Elija otro nombre, o borre antes ese archivo.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/output.py" />
   <source>"{file}" holds data that was added to it ({names}), which would be lost. Choose another name.</source>
   <translation>"{file}" contiene datos que se le añadieron ({names}), y se perderían. Elija otro nombre.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/output.py" />
   <source>The folder "{folder}" does not exist. Create it, or choose another.</source>
   <translation>La carpeta "{folder}" no existe. Créela, o elija otra.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/output.py" />
   <source>"{file}" is read-only. Choose another name, or allow writing to it.</source>
   <translation>"{file}" es de solo lectura. Elija otro nombre, o permita escribir en él.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/output.py" />
   <source>"{file}" is open in a spreadsheet program: close it, then try again. If it is not open anywhere, delete the hidden file "{lock}" beside it.</source>
   <translation>"{file}" está abierto en un programa de hojas de cálculo: ciérrelo, y vuelva a intentarlo. Si no está abierto en ninguna parte, borre el archivo oculto "{lock}" que está a su lado.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/output.py" />
   <source>"{file}" cannot be written: its folder is read-only, or another program is using it. Close that program, or choose another folder.</source>
   <translation>No se puede escribir "{file}": su carpeta es de solo lectura, u otro programa lo está usando. Cierre ese programa, o elija otra carpeta.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/output.py" />
   <source>"{file}" cannot be written ({cause}). Check that the drive is connected and has room, or choose another folder or name.</source>
   <translation>No se puede escribir "{file}" ({cause}). Verifique que la unidad esté conectada y tenga espacio, o elija otra carpeta u otro nombre.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/output.py" />
   <source>There is no room for "{file}": the disk is full. Free space, or choose another.</source>
   <translation>No hay espacio para "{file}": el disco está lleno. Libere espacio, o elija otro.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/output.py" />
   <source>"{file}" is open in this project or in another program. Remove its layers or close that program, or choose another name, such as "{free}".</source>
   <translation>"{file}" está abierto en este proyecto o en otro programa. Quite sus capas o cierre ese programa, o elija otro nombre, como "{free}".</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/store.py" />
   <source>QGIS cannot open "{table}" in "{file}". Write it again under another name.</source>
   <translation>QGIS no puede abrir "{table}" en "{file}". Escríbalo de nuevo con otro nombre.</translation>
  </message>
  <message>
   <location filename="../../ui/results/files/store.py" />
   <source>a table could not be made</source>
   <translation>no se pudo crear una tabla</translation>
  </message>
  <message>
   <location filename="../../ui/results/maps/comparison.py" />
   <source>{plan} only</source>
   <translation>Solo {plan}</translation>
  </message>
  <message>
   <location filename="../../ui/results/maps/comparison.py" />
   <source>Both plans</source>
   <translation>Ambos planes</translation>
  </message>
  <message>
   <location filename="../../ui/results/maps/comparison.py" />
   <source>Roads driven</source>
   <translation>Vías recorridas</translation>
  </message>
  <message>
   <location filename="../../ui/results/maps/plan_map.py" />
   <source>{plan} (falls short)</source>
   <translation>{plan} (no cumple)</translation>
  </message>
  <message>
   <location filename="../../ui/results/styles/points.py" />
   <source>Up to {time}</source>
   <translation>Hasta {time}</translation>
  </message>
  <message>
   <location filename="../../ui/results/styles/points.py" />
   <source>Beyond the limit of {time}</source>
   <translation>Fuera del límite de {time}</translation>
  </message>
  <message>
   <location filename="../../ui/results/styles/points.py" />
   <source>No water: {people_and_why}</source>
   <translation>Sin agua: {people_and_why}</translation>
  </message>
  <message>
   <location filename="../../ui/results/styles/points.py" />
   <source>{people} without water</source>
   <translation>{people} sin agua</translation>
  </message>
  <message>
   <location filename="../../ui/results/styles/points.py" />
   <source>People not served</source>
   <translation>Personas sin atender</translation>
  </message>
  <message>
   <location filename="../../ui/results/styles/points.py" />
   <source>No people recorded</source>
   <translation>Sin personas registradas</translation>
  </message>
  <message>
   <location filename="../../ui/results/styles/routes.py" />
   <source>Trucks {numbers}</source>
   <translation>Camiones {numbers}</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/changes.py" />
   <source>Action (code)</source>
   <translation>Acción (código)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/changes.py" />
   <source>Tanks to install, keep and remove</source>
   <translation>Tanques por instalar, mantener y retirar</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/changes.py" />
   <source>Remove {number}</source>
   <translation>Retirar {number}</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/closed_roads.py" />
   <source>Signed on the map</source>
   <translation>Señalada en el mapa</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/closed_roads.py" />
   <source>Closed roads</source>
   <translation>Vías cerradas</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/faults.py" />
   <source>Rank</source>
   <translation>Orden</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/faults.py" />
   <source>Road cut off (m)</source>
   <translation>Vía aislada (m)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/faults.py" />
   <source>What is wrong</source>
   <translation>Qué está mal</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Source (id)</source>
   <translation>Fuente (id)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Yield a day (litres)</source>
   <translation>Caudal al día (litros)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Drawn a day (litres)</source>
   <translation>Extraído al día (litros)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Trucks that load here</source>
   <translation>Camiones que cargan aquí</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Use</source>
   <translation>Uso</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Water source</source>
   <translation>Fuente de agua</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Water sources</source>
   <translation>Fuentes de agua</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>not used</source>
   <translation>sin usar</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>{drawn} of {most} litres</source>
   <translation>{drawn} de {most} litros</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Water a day (litres)</source>
   <translation>Agua al día (litros)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Filled by trucks</source>
   <translation>Lo llenan los camiones</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Village (id)</source>
   <translation>Poblado (id)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Walk to water (min)</source>
   <translation>Caminata al agua (min)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Fetches water at</source>
   <translation>Recoge agua en</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Why</source>
   <translation>Por qué</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Why, as drawn on the map (0 is supplied)</source>
   <translation>Por qué, según el mapa (0 es abastecido)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Villages by walk to water</source>
   <translation>Poblados por caminata al agua</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Walk (1 is shortest, 4 beyond the limit, 0 no people)</source>
   <translation>Caminata (1 es la más corta, 4 fuera del límite, 0 sin personas)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Why it is not served</source>
   <translation>Por qué no se atiende</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Why it is left out</source>
   <translation>Por qué queda fuera</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/places.py" />
   <source>Sites left out</source>
   <translation>Sitios omitidos</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Walking burden (less is better)</source>
   <translation>Esfuerzo a pie (menos es mejor)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Driving (h)</source>
   <translation>Manejo (h)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Stands out as</source>
   <translation>Destaca como</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Worst hazard met (0 to 1)</source>
   <translation>Peor amenaza encontrada (0 a 1)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Within the walking limit (% of the people reached)</source>
   <translation>Dentro del límite a pie (% de las personas accesibles)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>People beyond the walking limit</source>
   <translation>Personas fuera del límite a pie</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Mean walk (min)</source>
   <translation>Caminata media (min)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Longest walk (min)</source>
   <translation>Caminata más larga (min)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Supplied at a source (% of the people reached)</source>
   <translation>Abastecidas en una fuente (% de las personas accesibles)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Falls short</source>
   <translation>No cumple</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Ration (litres)</source>
   <translation>Ración (litros)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Distance (km)</source>
   <translation>Distancia (km)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Fuel (litres)</source>
   <translation>Combustible (litros)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Edited by hand from plan</source>
   <translation>Editado a mano a partir del plan</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>All plans</source>
   <translation>Todos los planes</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Risk (unknown: no hazard was given)</source>
   <translation>Riesgo (desconocido: no se indicó amenaza)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>{measure} (0 to 1)</source>
   <translation>{measure} (0 a 1)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>People supplied within the walking limit</source>
   <translation>Personas abastecidas dentro del límite a pie</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>People expected (road risk unknown)</source>
   <translation>Personas con agua, valor esperado (riesgo vial desconocido)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Tanks of all plans</source>
   <translation>Tanques de todos los planes</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Water expected to arrive (0 to 1)</source>
   <translation>Agua que se espera que llegue (0 a 1)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Load (litres)</source>
   <translation>Capacidad (litros)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Trucks of all plans</source>
   <translation>Camiones de todos los planes</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>People supplied on foot</source>
   <translation>Personas abastecidas a pie</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Sources of all plans</source>
   <translation>Fuentes de todos los planes</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Leg</source>
   <translation>Etapa</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Times driven</source>
   <translation>Veces recorrida</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>To site (id; -1 is the truck's source)</source>
   <translation>Al sitio (id; -1 es la fuente del camión)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>To</source>
   <translation>Destino</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Unloaded each time (litres)</source>
   <translation>Descarga cada vez (litros)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Path</source>
   <translation>Trayecto</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Distance each time (km)</source>
   <translation>Distancia cada vez (km)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Legs of all plans</source>
   <translation>Etapas de todos los planes</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Worst hazard (0 to 1)</source>
   <translation>Peor amenaza (0 a 1)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Hazard (unknown)</source>
   <translation>Amenaza (desconocida)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Paths of all plans</source>
   <translation>Trayectos de todos los planes</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Topic</source>
   <translation>Tema</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Note</source>
   <translation>Nota</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Parameter</source>
   <translation>Parámetro</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Setting</source>
   <translation>Ajuste</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>In words</source>
   <translation>En palabras</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/result.py" />
   <source>Settings</source>
   <translation>Configuración</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/routes.py" />
   <source>Trucks on this road</source>
   <translation>Camiones en esta vía</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/routes.py" />
   <source>Number of trucks on this road</source>
   <translation>Número de camiones en esta vía</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/routes.py" />
   <source>Lane on the map</source>
   <translation>Carril en el mapa</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/routes.py" />
   <source>Tours by truck</source>
   <translation>Recorridos por camión</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/routes.py" />
   <source>Roads of {count} trucks or more</source>
   <translation>Vías de {count} camiones o más</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/routes.py" />
   <source>Labelled on the map</source>
   <translation>Etiquetada en el mapa</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/routes.py" />
   <source>Risky roads driven ({hazard} or more)</source>
   <translation>Vías de riesgo recorridas ({hazard} o más)</translation>
  </message>
  <message>
   <location filename="../../ui/results/tables/routes.py" />
   <source>Worst road driven ({hazard})</source>
   <translation>Peor vía recorrida ({hazard})</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>Coquimbo flood scenario</source>
   <translation>Escenario de inundación en Coquimbo</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>The real streets and population of Coquimbo and La Serena, Chile. The flood, the water sources and the trucks are invented.</source>
   <translation>Las calles y la población reales de Coquimbo y La Serena, Chile. La inundación, las fuentes de agua y los camiones son ficticios.</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>Water sources (scenario)</source>
   <translation>Fuentes de agua (escenario)</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>Roads by hazard (scenario)</source>
   <translation>Vías por amenaza (escenario)</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>Shore and rivers (sketch)</source>
   <translation>Costa y ríos (croquis)</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>Manabí aftershocks, 2016</source>
   <translation>Réplicas de Manabí, 2016</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>The towns of Manabí, Ecuador, after the earthquake of 16 April 2016. The roads are schematic, the source is invented, and this is not the data of the method's paper.</source>
   <translation>Las localidades de Manabí, Ecuador, tras el sismo del 16 de abril de 2016. Las vías son esquemáticas, la fuente es ficticia, y no son los datos del artículo del método.</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>Water source (scenario)</source>
   <translation>Fuente de agua (escenario)</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>Epicentre, magnitude 7.8</source>
   <translation>Epicentro, magnitud 7.8</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>Towns</source>
   <translation>Localidades</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>Highways by hazard (schematic)</source>
   <translation>Carreteras por amenaza (esquema)</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>The copy of the sample in "{path}" is damaged. Delete that file.</source>
   <translation>La copia del ejemplo en "{path}" está dañada. Borre ese archivo.</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>The sample cannot be copied to your QGIS profile: {reason}</source>
   <translation>No se puede copiar el ejemplo a su perfil de QGIS: {reason}</translation>
  </message>
  <message>
   <location filename="../../ui/stress/curve.py" />
   <source>Supply as water rises</source>
   <translation>Abastecimiento al subir el agua</translation>
  </message>
  <message>
   <location filename="../../ui/stress/curve.py" />
   <source>{plan}, with detours</source>
   <translation>{plan}, con desvíos</translation>
  </message>
  <message>
   <location filename="../../ui/stress/curve.py" />
   <source>{plan}, keeping routes</source>
   <translation>{plan}, misma ruta</translation>
  </message>
  <message>
   <location filename="../../ui/stress/curve.py" />
   <source>Water rises →  Roads fail from a hazard of (%)</source>
   <translation>Sube el agua →  Las vías fallan desde una amenaza de (%)</translation>
  </message>
  <message>
   <location filename="../../ui/stress/curve.py" />
   <source>With water (% of all in need)</source>
   <translation>Con agua (% de los necesitados)</translation>
  </message>
  <message>
   <location filename="../../ui/stress/details.py" />
   <source>Chances of being cut off</source>
   <translation>Probabilidades de aislarse</translation>
  </message>
  <message>
   <location filename="../../ui/stress/details.py" />
   <source>Sections to list</source>
   <translation>Tramos por mostrar</translation>
  </message>
  <message>
   <location filename="../../ui/stress/details.py" />
   <source>The riskiest stretches. → marks a backup for one direction only. Each is for the busiest trip; a truck's sheet gives its own.</source>
   <translation>Los sectores de mayor riesgo. → marca un respaldo para un solo sentido. Cada uno es para el viaje más frecuente; la hoja de cada camión da el suyo.</translation>
  </message>
  <message>
   <location filename="../../ui/stress/details.py" />
   <source>Details</source>
   <translation>Detalles</translation>
  </message>
  <message>
   <location filename="../../ui/stress/details.py" />
   <source>Rising water</source>
   <translation>Crecida</translation>
  </message>
  <message>
   <location filename="../../ui/stress/details.py" />
   <source>Meaning</source>
   <translation>Significado</translation>
  </message>
  <message>
   <location filename="../../ui/stress/details.py" />
   <source>Pick a row to see where to turn off.</source>
   <translation>Elija una fila para ver dónde desviarse.</translation>
  </message>
  <message>
   <location filename="../../ui/stress/details.py" />
   <source>The hazard in this result</source>
   <translation>La amenaza en este resultado</translation>
  </message>
  <message>
   <location filename="../../ui/stress/dialog.py" />
   <source>Test again</source>
   <translation>Probar de nuevo</translation>
  </message>
  <message>
   <location filename="../../ui/stress/dialog.py" />
   <source>Zoom to row</source>
   <translation>Acercar a la fila</translation>
  </message>
  <message>
   <location filename="../../ui/stress/dialog.py" />
   <source>Add layers to map</source>
   <translation>Añadir capas al mapa</translation>
  </message>
  <message>
   <location filename="../../ui/stress/dialog.py" />
   <source>Lists and layers for</source>
   <translation>Listas y capas de</translation>
  </message>
  <message>
   <location filename="../../ui/stress/dialog.py" />
   <source>The layers are on the map, and saved in "{file}".</source>
   <translation>Las capas están en el mapa, y guardadas en "{file}".</translation>
  </message>
  <message>
   <location filename="../../ui/stress/layers.py" />
   <source>Stress test – {plan}</source>
   <translation>Prueba de estrés – {plan}</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>Inspect first: bridges, and no way round</source>
   <translation>Inspeccionar primero: puentes y tramos sin desvío</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>No way round</source>
   <translation>Sin desvío</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>Bridges</source>
   <translation>Puentes</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>Every section driven</source>
   <translation>Todos los tramos recorridos</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>People within
the limit</source>
   <translation>Personas dentro
del límite</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>Can count
on it</source>
   <translation>Aun con
fallas</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>At risk</source>
   <translation>En riesgo</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>Chance cut off,
keeping routes</source>
   <translation>Prob. de aislarse,
misma ruta</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>Chance cut off,
with detours</source>
   <translation>Prob. de aislarse,
con desvíos</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>People who
depend on it</source>
   <translation>Personas que
dependen</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>No way round:
people cut off</source>
   <translation>Sin desvío:
personas aisladas</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>bridge</source>
   <translation>puente</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>Risky road</source>
   <translation>Vía de riesgo</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>Extra
driving</source>
   <translation>Manejo
extra</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>Backup's
worst hazard</source>
   <translation>Peor amenaza
del respaldo</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>{hazard}, no safer</source>
   <translation>{hazard}, no más segura</translation>
  </message>
  <message>
   <location filename="../../ui/stress/rows.py" />
   <source>{count} in all</source>
   <translation>{count} en total</translation>
  </message>
  <message>
   <location filename="../../ui/stress/styles.py" />
   <source>Under 5% of people depend on it</source>
   <translation>Depende menos del 5% de las personas</translation>
  </message>
  <message>
   <location filename="../../ui/stress/styles.py" />
   <source>5 to 25% depend on it</source>
   <translation>Depende del 5 al 25%</translation>
  </message>
  <message>
   <location filename="../../ui/stress/styles.py" />
   <source>25% or more depend on it</source>
   <translation>Depende el 25% o más</translation>
  </message>
  <message>
   <location filename="../../ui/stress/styles.py" />
   <source>Bridge with no way round</source>
   <translation>Puente sin desvío</translation>
  </message>
  <message>
   <location filename="../../ui/stress/styles.py" />
   <source>Has a backup route</source>
   <translation>Tiene ruta de respaldo</translation>
  </message>
  <message>
   <location filename="../../ui/stress/styles.py" />
   <source>Cut off under 10% of the time</source>
   <translation>Aislado menos del 10% de las veces</translation>
  </message>
  <message>
   <location filename="../../ui/stress/styles.py" />
   <source>10 to 50%</source>
   <translation>10 a 50%</translation>
  </message>
  <message>
   <location filename="../../ui/stress/styles.py" />
   <source>50% or more</source>
   <translation>50% o más</translation>
  </message>
  <message>
   <location filename="../../ui/stress/summary.py" />
   <source>As a share of all {count} people in need</source>
   <translation>Sobre las {count} personas necesitadas</translation>
  </message>
  <message>
   <location filename="../../ui/stress/summary.py" />
   <source>With water within a walk of {limit}, if no road fails</source>
   <translation>Con agua a {limit} a pie o menos, sin fallas de vías</translation>
  </message>
  <message>
   <location filename="../../ui/stress/summary.py" />
   <source>Use this for the list below and for the map.</source>
   <translation>Usar esto para la lista de abajo y para el mapa.</translation>
  </message>
  <message>
   <location filename="../../ui/stress/summary.py" />
   <source>If trucks keep their routes, as above</source>
   <translation>Si los camiones mantienen sus rutas, como arriba</translation>
  </message>
  <message>
   <location filename="../../ui/stress/summary.py" />
   <source>If trucks keep their routes</source>
   <translation>Si los camiones mantienen sus rutas</translation>
  </message>
  <message>
   <location filename="../../ui/stress/summary.py" />
   <source>If trucks may detour</source>
   <translation>Si los camiones pueden desviarse</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>People who depend on it</source>
   <translation>Personas que dependen</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>People who depend on it (% of all in need)</source>
   <translation>Personas que dependen (% de las necesitadas)</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>People cut off without it</source>
   <translation>Personas aisladas sin él</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Tanks cut off without it</source>
   <translation>Tanques aislados sin él</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Section</source>
   <translation>Tramo</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Backup</source>
   <translation>Respaldo</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Its hazard (0 to 1)</source>
   <translation>Su amenaza (0 a 1)</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Extra driving (min)</source>
   <translation>Manejo extra (min)</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Backup's worst hazard (0 to 1)</source>
   <translation>Peor amenaza del respaldo (0 a 1)</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>For both directions</source>
   <translation>Para ambos sentidos</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Label</source>
   <translation>Etiqueta</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Leaves the route at</source>
   <translation>Deja la ruta en</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Rejoins it at</source>
   <translation>La retoma en</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Condition</source>
   <translation>Condición</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Riskiest stretches</source>
   <translation>Sectores de mayor riesgo</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Site</source>
   <translation>Sitio</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>People within the limit</source>
   <translation>Personas dentro del límite</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Cut off, keeping routes (%). {model}</source>
   <translation>Aislado, misma ruta (%). {model}</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Cut off despite detours (%). {model}</source>
   <translation>Aislado aun con desvíos (%). {model}</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Margin of error with detours (points). {model}</source>
   <translation>Margen de error con desvíos (puntos). {model}</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Tanks cut off despite detours ({model})</source>
   <translation>Tanques aislados aun con desvíos ({model})</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>How roads fail</source>
   <translation>Cómo fallan las vías</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>People expected (% of all in need)</source>
   <translation>Personas con agua, valor esperado (% de las necesitadas)</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>At least (%)</source>
   <translation>Mínimo (%)</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>At most (%)</source>
   <translation>Máximo (%)</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>People expected</source>
   <translation>Personas con agua, valor esperado</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Expected supply</source>
   <translation>Abastecimiento esperado</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Roads fail from a hazard of (0 to 1)</source>
   <translation>Las vías fallan desde una amenaza de (0 a 1)</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Supplied if trucks keep their routes (%)</source>
   <translation>Abastecidos si los camiones mantienen sus rutas (%)</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Supplied if trucks may detour (%)</source>
   <translation>Abastecidos si los camiones pueden desviarse (%)</translation>
  </message>
  <message>
   <location filename="../../ui/stress/tables.py" />
   <source>Text</source>
   <translation>Texto</translation>
  </message>
  <message>
   <location filename="../../ui/study/chart.py" />
   <source>Worst hazard met (%)</source>
   <translation>Peor amenaza encontrada (%)</translation>
  </message>
  <message>
   <location filename="../../ui/study/chart.py" />
   <source>short walks</source>
   <translation>caminatas cortas</translation>
  </message>
  <message>
   <location filename="../../ui/study/chart.py" />
   <source>long walks</source>
   <translation>caminatas largas</translation>
  </message>
  <message>
   <location filename="../../ui/study/chart.py" />
   <source>Each dot is a plan. Lower left is better. Grey dots are the other measures' plans.</source>
   <translation>Cada punto es un plan. Abajo a la izquierda es mejor. Los grises son los planes de las otras medidas.</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>No measure gave a plan that fits the settings. Plan once, to see what to change.</source>
   <translation>Ninguna medida dio un plan que cumpla la configuración. Planifique una vez, para ver qué cambiar.</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>To avoid the worst roads here, "{measure}" does as well as any: its plans equal or beat {share} of the other measures' plans.</source>
   <translation>Para evitar aquí las peores vías, "{measure}" es tan buena como cualquiera: sus planes igualan o superan el {share} de los planes de las otras medidas.</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>To meet the need here, "{measure}" does as well as any: with its best plan, {expected} of {all} people can count on {ration} a day if roads fail.</source>
   <translation>Para cubrir la necesidad aquí, ninguna medida supera a "{measure}": con su mejor plan, {expected} de {all} personas pueden contar con {ration} al día si fallan vías.</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>The risk measures compared</source>
   <translation>Comparación de las medidas de riesgo</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>The area was planned once with each measure, and again with safer detours where a measure allows them.</source>
   <translation>La zona se planificó una vez con cada medida, y de nuevo con desvíos más seguros donde la medida los admite.</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>Each measure's suggested plan. Need met is the water that people can count on, as a share of a full ration for all {count} people in need.</source>
   <translation>El plan sugerido de cada medida. La necesidad cubierta es el agua con que la gente puede contar, como parte de una ración completa para las {count} personas necesitadas.</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>Need met</source>
   <translation>Necesidad cubierta</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>Most need met by any of its plans</source>
   <translation>Mayor necesidad cubierta por uno de sus planes</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>From here on, every plan is judged by the worst hazard that its trucks meet, by walking and by driving, as in Nolz, Semet and Doerner (2011). That takes no account of the ration, or of how much water crosses a risky road.</source>
   <translation>De aquí en adelante, cada plan se juzga por la peor amenaza que encuentran sus camiones, por la caminata y por el manejo, como en Nolz, Semet y Doerner (2011). Eso no considera la ración, ni cuánta agua pasa por una vía de riesgo.</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>Range of each measure</source>
   <translation>Rango de cada medida</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>Worst hazard met</source>
   <translation>Peor amenaza encontrada</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>Measure against measure</source>
   <translation>Medida contra medida</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>The share of the column's plans that the row's plans equal or beat. The paper calls this mutual coverage (PM).</source>
   <translation>La parte de los planes de la columna que los planes de la fila igualan o superan. El artículo lo llama cobertura mutua (PM).</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>No plan fits the settings</source>
   <translation>Ningún plan cumple la configuración</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>Proved complete</source>
   <translation>Completo, demostrado</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>With detours</source>
   <translation>Con desvíos</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>Need met (0 to 1)</source>
   <translation>Necesidad cubierta (0 a 1)</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>Suggested plan: {figure}</source>
   <translation>Plan sugerido: {figure}</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>Worst hazard met, least</source>
   <translation>Peor amenaza encontrada, mínima</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>Worst hazard met, most</source>
   <translation>Peor amenaza encontrada, máxima</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>Driving, least (h)</source>
   <translation>Manejo, mínimo (h)</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>Driving, most (h)</source>
   <translation>Manejo, máximo (h)</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>Risk in its own measure, least</source>
   <translation>Riesgo en su propia medida, mínimo</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>Risk in its own measure, most</source>
   <translation>Riesgo en su propia medida, máximo</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>Fits the settings</source>
   <translation>Cumple la configuración</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>Need met, most (0 to 1)</source>
   <translation>Necesidad cubierta, máxima (0 a 1)</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>Other risk measure</source>
   <translation>Otra medida de riesgo</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>Other with detours</source>
   <translation>La otra, con desvíos</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>Share of the other's plans equalled or beaten</source>
   <translation>Parte de los planes de la otra igualados o superados</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>Mutual coverage</source>
   <translation>Cobertura mutua</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>Plans of each measure</source>
   <translation>Planes de cada medida</translation>
  </message>
  <message>
   <location filename="../../ui/tasks.py" />
   <source>The computer ran out of memory. Close other programs, or clip the layers.</source>
   <translation>El equipo se quedó sin memoria. Cierre otros programas, o recorte las capas.</translation>
  </message>
  <message>
   <location filename="../../ui/tasks.py" />
   <source>Relief Tours met a fault of its own ({fault}). Your layers are unchanged. Please report it with the details under View &gt; Panels &gt; Log Messages.</source>
   <translation>Relief Tours tuvo un error interno ({fault}). Sus capas no cambiaron. Repórtelo con los detalles de Ver &gt; Paneles &gt; Mensajes del registro.</translation>
  </message>
  <message>
   <location filename="../../ui/translation.py" />
   <source>Translated from English by a language model, and not reviewed by a native speaker.</source>
   <translation>Relief Tours fue traducido del inglés por un modelo de lenguaje, sin revisión de un hablante nativo.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/click.py" />
   <source>The map has no CRS. Set one under Project &gt; Properties &gt; CRS.</source>
   <translation>El mapa no tiene SRC. Defina uno en Proyecto &gt; Propiedades &gt; SRC.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/editor_table.py" />
   <source>Remove this row</source>
   <translation>Quitar esta fila</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/files.py" />
   <source>A new file for each run</source>
   <translation>Un archivo nuevo cada vez</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/layouts.py" />
   <source>{title} (changed)</source>
   <translation>{title} (con cambios)</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/report_view.py" />
   <source>Sites</source>
   <translation>Sitios</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/report_view.py" />
   <source>After a run, this says what was read, assumed and left out.</source>
   <translation>Tras un cálculo, aquí se indica qué se leyó, se supuso y quedó fuera.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/report_view.py" />
   <source>Check these</source>
   <translation>Revise esto</translation>
  </message>
 </context>
</TS>
