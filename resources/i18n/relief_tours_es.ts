<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="es">
 <context>
  <name>ReliefTours</name>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Its roads do not lead to the depot and back</source>
   <translation>Sus vías no permiten ir a la base y volver</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Cut off by a closure</source>
   <translation>Aislado por un cierre</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Lies at 0, 0: its coordinates are probably missing</source>
   <translation>Está en 0, 0: probablemente faltan sus coordenadas</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Its coordinates are not on Earth</source>
   <translation>Sus coordenadas están fuera de la Tierra</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>{distance} from the nearest road</source>
   <translation>A {distance} de la vía más cercana</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>People in need: {all}. Served: {served}. Unreachable: {rest}.</source>
   <translation>Personas necesitadas: {all}. Atendidas: {served}. Inaccesibles: {rest}.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>People in need: {all}, which is {share}% of {population}. Served: {served}. Unreachable: {rest}.</source>
   <translation>Personas necesitadas: {all}, es decir, el {share}% de {population}. Atendidas: {served}. Inaccesibles: {rest}.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Served, but beyond the walking limit: from {least} to {most} people, by plan.</source>
   <translation>Atendidas, pero fuera del límite a pie: de {least} a {most} personas, según el plan.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>People served, but beyond the walking limit: {most}.</source>
   <translation>Personas atendidas, pero fuera del límite a pie: {most}.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>People who fetch their water at the depot in plan {number}, and get none by truck: {people}. If they cannot, turn off "People can fetch water at the depot".</source>
   <translation>Personas que recogen el agua en la base en el plan {number}, y no la reciben por camión: {people}. Si no pueden hacerlo, desactive "Se puede recoger agua en la base".</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Left out, as more than {distance} from any road: {names} (people: {people}). They are in the layer "Not served". Add their tracks to the roads, or raise "Farthest from a road".</source>
   <translation>Quedan fuera, por estar a más de {distance} de toda vía: {names} (personas: {people}). Figuran en la capa "Sin atender". Añada sus caminos a las vías, o aumente "Distancia máx. a una vía".</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Left out, as their roads do not lead to the depot: {names} (people: {people}). They are in the layer "Not served". "Check network" shows where the roads break.</source>
   <translation>Quedan fuera, porque sus vías no llevan a la base: {names} (personas: {people}). Figuran en la capa "Sin atender". "Revisar la red" muestra dónde se cortan las vías.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Taken to walk straight to a farther road, as the nearest leads nowhere: {names} (people: {people}). Check that nothing, such as a river, is in their way.</source>
   <translation>Se supone que caminan en línea recta a una vía más lejana, pues la más cercana no lleva a ninguna parte: {names} (personas: {people}). Verifique que nada, como un río, les corte el paso.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Sites moved more than {distance}, as trucks cannot use their nearest road: {count} of {all}. "Check network" shows why.</source>
   <translation>Sitios movidos más de {distance}, porque los camiones no pueden usar su vía más cercana: {count} de {all}. "Revisar la red" muestra por qué.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Trucks start {distance} from the depot, as its nearest road is closed or leads nowhere. Check that they can get there.</source>
   <translation>Los camiones parten a {distance} de la base, porque su vía más cercana está cerrada o no lleva a ninguna parte. Verifique que puedan llegar allí.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>The depot is {distance} from the road where the trucks start. Check its place.</source>
   <translation>La base está a {distance} de la vía de donde parten los camiones. Revise su ubicación.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Sites that a truck can reach and return from: {usable} of {all}.</source>
   <translation>Sitios a los que un camión puede ir y volver: {usable} de {all}.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>The candidate sites were thinned to {count}, spread by where people live. Everyone still counts. Raise "Most sites from population" for finer plans.</source>
   <translation>Los sitios candidatos se redujeron a {count}, repartidos según dónde vive la gente. Todas las personas siguen contando. Aumente "Máx. de sitios de población" para obtener planes más finos.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Sites left out, as too far from any road: {names}.</source>
   <translation>Sitios omitidos, por estar muy lejos de toda vía: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Sites left out, as their roads do not lead to the depot and back: {names}.</source>
   <translation>Sitios omitidos, porque sus vías no permiten ir a la base y volver: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Sites left out, as closures cut them off: {names}.</source>
   <translation>Sitios omitidos, porque los cierres los aíslan: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Sites moved to a farther road, as trucks cannot use the nearest: {names}.</source>
   <translation>Sitios movidos a una vía más lejana, porque los camiones no pueden usar la más cercana: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Sites whose tank would stand more than {distance} away, on a usable road: {names}.</source>
   <translation>Sitios cuyo tanque quedaría a más de {distance}, en una vía transitable: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Tanks that are required or in use, but are planned on a usable road more than {distance} away: {names}. If trucks can get nearer, add that track to the roads.</source>
   <translation>Tanques obligatorios o en uso, pero planificados en una vía transitable a más de {distance}: {names}. Si los camiones pueden acercarse más, añada ese camino a las vías.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Sites that get a tank in every plan: {names}.</source>
   <translation>Sitios con tanque en todos los planes: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Sites that you ruled out: {names}.</source>
   <translation>Sitios que usted descartó: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Required, but in no plan, as no truck can reach them and return: {names}.</source>
   <translation>Obligatorios, pero en ningún plan, porque ningún camión puede ir y volver: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Tanks in use that no truck can reach, and that are not scored: {names}.</source>
   <translation>Tanques en uso a los que no llega ningún camión, y que no se evalúan: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Required, but no longer among the sites: {names}.</source>
   <translation>Obligatorios, pero ya no figuran entre los sitios: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Too far to drive there and back in one shift of {shift}: {names}. A shift of {needed} would reach them all.</source>
   <translation>Demasiado lejos para ir y volver en un turno de {shift}: {names}. Un turno de {needed} alcanzaría para todos.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>No plan was found that fits your settings. These come closest.</source>
   <translation>No se halló ningún plan que cumpla su configuración. Estos son los que más se acercan.</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Plan {number}: {why}</source>
   <translation>Plan {number}: {why}</translation>
  </message>
  <message>
   <location filename="../../core/accounting.py" />
   <source>Longer shifts, larger loads or less water would need fewer trucks.</source>
   <translation>Con turnos más largos, cargas mayores o menos agua harían falta menos camiones.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>{time} more driving avoids the road at {before} risk; the worst left is at {after}.</source>
   <translation>Con {time} más de manejo se evita la vía con riesgo de {before}; la peor que queda tiene {after}.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>The same driving avoids the road at {before} risk; the worst left is at {after}.</source>
   <translation>Con el mismo manejo se evita la vía con riesgo de {before}; la peor que queda tiene {after}.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>{time} less driving also avoids the road at {before} risk; the worst left is at {after}.</source>
   <translation>Con {time} menos de manejo se evita además la vía con riesgo de {before}; la peor que queda tiene {after}.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>{time} more driving, and the worst road is at {after} risk instead of {before}.</source>
   <translation>{time} más de manejo, y la peor vía tiene un riesgo de {after} en vez de {before}.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>The same driving, but the worst road is at {after} risk instead of {before}.</source>
   <translation>El mismo manejo, pero la peor vía tiene un riesgo de {after} en vez de {before}.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>{time} less driving, but the worst road is at {after} risk instead of {before}.</source>
   <translation>{time} menos de manejo, pero la peor vía tiene un riesgo de {after} en vez de {before}.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>{time} more driving, with the worst road still at {after} risk.</source>
   <translation>{time} más de manejo, y la peor vía sigue con un riesgo de {after}.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>The same driving, with the worst road still at {after} risk.</source>
   <translation>El mismo manejo, y la peor vía sigue con un riesgo de {after}.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>{time} less driving, with the worst road still at {after} risk.</source>
   <translation>{time} menos de manejo, y la peor vía sigue con un riesgo de {after}.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>{time} more driving.</source>
   <translation>{time} más de manejo.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>The same driving.</source>
   <translation>El mismo tiempo de manejo.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>{time} less driving.</source>
   <translation>{time} menos de manejo.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>{figure}: {after} instead of {before}.</source>
   <translation>{figure}: {after} en vez de {before}.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>{people} more people are within the walking limit.</source>
   <translation>Hay {people} personas más dentro del límite a pie.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>{people} fewer people are within the walking limit.</source>
   <translation>Hay {people} personas menos dentro del límite a pie.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>One more person is within the walking limit.</source>
   <translation>Hay una persona más dentro del límite a pie.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>One person fewer is within the walking limit.</source>
   <translation>Hay una persona menos dentro del límite a pie.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>As many people are within the walking limit.</source>
   <translation>Hay igual número de personas dentro del límite a pie.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>No plan here beats the tanks in use without giving something up.</source>
   <translation>Ningún plan supera a los tanques en uso sin ceder en algo.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>Plan {numbers} beats the tanks in use.</source>
   <translation>El plan {numbers} supera a los tanques en uso.</translation>
  </message>
  <message>
   <location filename="../../core/difference.py" />
   <source>Plans {numbers} beat the tanks in use.</source>
   <translation>Los planes {numbers} superan a los tanques en uso.</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Every possibility was checked: no better plan exists.</source>
   <translation>Se revisaron todas las posibilidades: no existe un plan mejor.</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>The search ended when the plans stopped improving.</source>
   <translation>La búsqueda terminó cuando los planes dejaron de mejorar.</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>The search used all its time. A longer one may find better plans.</source>
   <translation>La búsqueda agotó su tiempo. Una más larga podría hallar mejores planes.</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>The search ran the generations asked for. More may find better plans.</source>
   <translation>La búsqueda completó las generaciones pedidas. Con más podría hallar mejores planes.</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>The search was stopped early. A full one may find better plans.</source>
   <translation>La búsqueda se detuvo antes de tiempo. Una completa podría hallar mejores planes.</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>People within a walk of {limit}</source>
   <translation>Personas a {limit} a pie o menos</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Of the {reached} reached, within a walk of {limit}</source>
   <translation>De las {reached} accesibles, a {limit} a pie o menos</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Within limit</source>
   <translation>Dentro del límite</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>People who walk more than {limit}</source>
   <translation>Personas que caminan más de {limit}</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Beyond limit</source>
   <translation>Fuera del límite</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Mean walk</source>
   <translation>A pie, media</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Longest walk</source>
   <translation>A pie, máx.</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>People who fetch water at the depot</source>
   <translation>Personas que recogen agua en la base</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>At the depot</source>
   <translation>En la base</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Driving, all trucks</source>
   <translation>Manejo total</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Driving</source>
   <translation>Manejo</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Tanks</source>
   <translation>Tanques</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Trucks</source>
   <translation>Camiones</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Water trucked a day</source>
   <translation>Agua transportada al día</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Water</source>
   <translation>Agua</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>litres</source>
   <translation>litros</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Chance of the worst road failing</source>
   <translation>Prob. de falla de la peor vía</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Worst road</source>
   <translation>Peor vía</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>unknown</source>
   <translation>sin datos</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Lack of alternative ways, 0 to 1</source>
   <translation>Falta de rutas alternas, 0 a 1</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Few ways</source>
   <translation>Pocas rutas</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Unreachability, 0 to 1</source>
   <translation>Inaccesibilidad, 0 a 1</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Unreachability</source>
   <translation>Inaccesibilidad</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Sections driven with a hazard of {alpha} or more</source>
   <translation>Tramos recorridos con amenaza de {alpha} o más</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Sections with a hazard of {alpha} or more, on the worst ways between stops</source>
   <translation>Tramos con amenaza de {alpha} o más, en las peores rutas entre paradas</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Risky sections</source>
   <translation>Tramos de riesgo</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>1 litre</source>
   <translation>1 litro</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>{litres} litres</source>
   <translation>{litres} litros</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>It drives a road that is probably impassable (hazard {hazard}). Check that road first.</source>
   <translation>Pasa por una vía probablemente intransitable (amenaza de {hazard}). Revise primero esa vía.</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Plan {number}</source>
   <translation>Plan {number}</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Tanks in use</source>
   <translation>Tanques en uso</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>Depot</source>
   <translation>Base</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>yes</source>
   <translation>sí</translation>
  </message>
  <message>
   <location filename="../../core/figures.py" />
   <source>no</source>
   <translation>no</translation>
  </message>
  <message>
   <location filename="../../core/groundwork.py" />
   <source>Counting risky sections</source>
   <translation>Contando los tramos de riesgo</translation>
  </message>
  <message>
   <location filename="../../core/groundwork.py" />
   <source>Joining roads</source>
   <translation>Uniendo las vías</translation>
  </message>
  <message>
   <location filename="../../core/groundwork.py" />
   <source>Measuring walks</source>
   <translation>Midiendo las caminatas</translation>
  </message>
  <message>
   <location filename="../../core/groundwork.py" />
   <source>Finding safe and fast paths</source>
   <translation>Buscando rutas seguras y rápidas</translation>
  </message>
  <message>
   <location filename="../../core/groundwork.py" />
   <source>Give at least one population point, each with 0 people or more.</source>
   <translation>Indique al menos un punto de población, cada uno con 0 personas o más.</translation>
  </message>
  <message>
   <location filename="../../core/groundwork.py" />
   <source>There is no candidate site. Give some, or leave the layer out.</source>
   <translation>No hay ningún sitio candidato. Indique algunos, o no use esa capa.</translation>
  </message>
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
   <source>Field "{field}" was read as "{quantity}", which its name does not suit.</source>
   <translation>El campo "{field}" se leyó como "{quantity}", lo que no concuerda con su nombre.</translation>
  </message>
  <message>
   <location filename="../../core/hazard/zones.py" />
   <source>Polygons of unknown hazard: {count}. Their "{field}" is {values}. Correct them, or add them to "Hazards by class".</source>
   <translation>Polígonos de amenaza desconocida: {count}. Su "{field}" es {values}. Corríjalos, o añádalos a "Amenazas por clase".</translation>
  </message>
  <message>
   <location filename="../../core/highlights.py" />
   <source>Suggested</source>
   <translation>Sugerido</translation>
  </message>
  <message>
   <location filename="../../core/highlights.py" />
   <source>Safest</source>
   <translation>Más seguro</translation>
  </message>
  <message>
   <location filename="../../core/highlights.py" />
   <source>Closest for people</source>
   <translation>Más cercano</translation>
  </message>
  <message>
   <location filename="../../core/highlights.py" />
   <source>Least driving</source>
   <translation>Menos manejo</translation>
  </message>
  <message>
   <location filename="../../core/limits.py" />
   <source>There are {count} roads, and the limit is {most}. Clip the layer to the affected area, or filter out the minor roads.</source>
   <translation>Hay {count} vías, y el límite es {most}. Recorte la capa a la zona afectada, o quite las vías menores con un filtro.</translation>
  </message>
  <message>
   <location filename="../../core/limits.py" />
   <source>There are {count} population points, and the limit is {most}. Clip the layer to the affected area, or sum it into a coarser grid.</source>
   <translation>Hay {count} puntos de población, y el límite es {most}. Recorte la capa a la zona afectada, o súmela en una cuadrícula más gruesa.</translation>
  </message>
  <message>
   <location filename="../../core/limits.py" />
   <source>There are {count} candidate sites, and the limit is {most}. Select or filter the likeliest, or leave the layer out to have sites picked from the population.</source>
   <translation>Hay {count} sitios candidatos, y el límite es {most}. Seleccione o filtre los más probables, o no use esa capa para que los sitios se tomen de la población.</translation>
  </message>
  <message>
   <location filename="../../core/limits.py" />
   <source>This run needs about {needed} GB of memory, and the computer has {installed} GB. Clip the roads and the population to the affected area, or use fewer candidate sites.</source>
   <translation>Este cálculo necesita unos {needed} GB de memoria, y el equipo tiene {installed} GB. Recorte las vías y la población a la zona afectada, o use menos sitios candidatos.</translation>
  </message>
  <message>
   <location filename="../../core/network/attaching.py" />
   <source>Latitude and longitude seem to be swapped: exchange the X and Y fields.</source>
   <translation>La latitud y la longitud parecen estar invertidas: intercambie los campos X e Y.</translation>
  </message>
  <message>
   <location filename="../../core/network/attaching.py" />
   <source>The nearest road is {distance} away. Check the layer's coordinates and CRS, add the missing roads, or raise "Farthest from a road".</source>
   <translation>La vía más cercana está a {distance}. Revise las coordenadas y el SRC de la capa, añada las vías que faltan, o aumente "Distancia máx. a una vía".</translation>
  </message>
  <message>
   <location filename="../../core/network/attaching.py" />
   <source>The coordinates are not on Earth. Give the layer its true CRS.</source>
   <translation>Las coordenadas están fuera de la Tierra. Asigne a la capa su verdadero SRC.</translation>
  </message>
  <message>
   <location filename="../../core/network/attaching.py" />
   <source>No road lets a truck drive out and back. Check the closures and the one-way field.</source>
   <translation>Ninguna vía permite a un camión salir y volver. Revise los cierres y el campo de sentido único.</translation>
  </message>
  <message>
   <location filename="../../core/network/attaching.py" />
   <source>The depot misses the roads.</source>
   <translation>La base queda lejos de las vías.</translation>
  </message>
  <message>
   <location filename="../../core/network/attaching.py" />
   <source>Closures shut the depot's road, so no truck can leave and return. Open that road, or move the depot to one that is open.</source>
   <translation>Hay cierres en la vía de la base, así que ningún camión puede salir y volver. Abra esa vía, o mueva la base a una que esté abierta.</translation>
  </message>
  <message>
   <location filename="../../core/network/attaching.py" />
   <source>The depot's road is one-way with no way back, and no usable road is near. Move the depot, or run "Check network" and mend the roads.</source>
   <translation>La vía de la base es de sentido único y sin regreso, y no hay otra transitable cerca. Mueva la base, o use "Revisar la red" y corrija las vías.</translation>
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
   <source>Two sites share an id, or one has the depot's -1. Give each its own.</source>
   <translation>Dos sitios comparten un id, o uno tiene el -1 de la base. Asigne a cada uno el suyo.</translation>
  </message>
  <message>
   <location filename="../../core/network/build.py" />
   <source>No truck can drive from the depot to any site and back. Check the closures and the depot's place, or run "Check network" to see where the roads are broken.</source>
   <translation>Ningún camión puede ir de la base a un sitio y volver. Revise los cierres y la ubicación de la base, o use "Revisar la red" para ver dónde se cortan las vías.</translation>
  </message>
  <message>
   <location filename="../../core/network/build.py" />
   <source>Nobody lives by the roads that lead to the depot. Check the head counts and the depot's place, or run "Check network" to see where the roads are broken.</source>
   <translation>Nadie vive junto a las vías que llevan a la base. Revise los habitantes y la ubicación de la base, o use "Revisar la red" para ver dónde se cortan las vías.</translation>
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
   <source>The depot is on a small part of the network: {usable} of road, where the largest part has {largest}. Move the depot, or see the breaks and one-way traps in "Check network".</source>
   <translation>La base está en una parte pequeña de la red: {usable} de vía, y la parte mayor tiene {largest}. Mueva la base, o vea los cortes y las trampas de sentido único en "Revisar la red".</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>Trucks can drive from the depot and back on {usable} of the {total} of road.</source>
   <translation>Los camiones pueden salir de la base y volver por {usable} de un total de {total} de vía.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>"Check network" shows where the rest is cut off.</source>
   <translation>"Revisar la red" muestra dónde queda aislado el resto.</translation>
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
   <source>No hazard was given, so the plans weigh only walking and driving. Their risk is unknown, not zero.</source>
   <translation>No se indicó ninguna amenaza, así que los planes solo ponderan caminata y manejo. Su riesgo es desconocido, no cero.</translation>
  </message>
  <message>
   <location filename="../../core/network/road_notes.py" />
   <source>Roads of unknown hazard: {count}. They count as {hazard}; see "Hazard where unknown".</source>
   <translation>Vías de amenaza desconocida: {count}. Cuentan como {hazard}; vea "Amenaza si se desconoce".</translation>
  </message>
  <message>
   <location filename="../../core/pipeline.py" />
   <source>Searching for plans</source>
   <translation>Buscando planes</translation>
  </message>
  <message>
   <location filename="../../core/pipeline.py" />
   <source>Tracing the tours</source>
   <translation>Trazando los recorridos</translation>
  </message>
  <message>
   <location filename="../../core/pipeline.py" />
   <source>Both required and ruled out: {names}. Undo one of the two.</source>
   <translation>Obligatorios y descartados a la vez: {names}. Deshaga una de las dos marcas.</translation>
  </message>
  <message>
   <location filename="../../core/pipeline.py" />
   <source>Every site that a truck can reach is ruled out. Allow at least one.</source>
   <translation>Todos los sitios a los que llega un camión están descartados. Permita al menos uno.</translation>
  </message>
  <message>
   <location filename="../../core/pipeline.py" />
   <source>Scoring the tanks in use</source>
   <translation>Evaluando los tanques en uso</translation>
  </message>
  <message>
   <location filename="../../core/pipeline.py" />
   <source>The search worked on {count} hazard levels, rounded up. The figures shown are from the true hazards.</source>
   <translation>La búsqueda usó {count} niveles de amenaza, redondeados hacia arriba. Las cifras mostradas provienen de las amenazas reales.</translation>
  </message>
  <message>
   <location filename="../../core/result.py" />
   <source>This result has no plan {number}. Choose one from 1 to {last}.</source>
   <translation>Este resultado no tiene el plan {number}. Elija uno del 1 al {last}.</translation>
  </message>
  <message>
   <location filename="../../core/schedule.py" />
   <source>This plan has {count} trips, and a schedule holds at most {most}. Check "Truck load" and "Water per person and day", or plan a smaller area.</source>
   <translation>Este plan tiene {count} viajes, y un horario admite como máximo {most}. Revise "Carga del camión" y "Agua por persona y día", o planifique una zona menor.</translation>
  </message>
  <message>
   <location filename="../../core/schedule.py" />
   <source>{time} day {day}</source>
   <translation>{time} día {day}</translation>
  </message>
  <message>
   <location filename="../../core/schedule.py" />
   <source>The start time is "{text}". Give it on a 24-hour clock, such as 07:30.</source>
   <translation>La hora de inicio es "{text}". Indíquela en formato de 24 horas, como 07:30.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Water and trucks</source>
   <translation>Agua y camiones</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Deliveries</source>
   <translation>Entregas</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Walking</source>
   <translation>Caminata</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Risk</source>
   <translation>Riesgo</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Limits on plans</source>
   <translation>Límites de los planes</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Roads and sites</source>
   <translation>Vías y sitios</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Search</source>
   <translation>Búsqueda</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>no limit</source>
   <translation>sin límite</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>People in need</source>
   <translation>Personas necesitadas</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>The share of each place's population that needs trucked water.</source>
   <translation>La parte de la población de cada lugar que necesita agua por camión.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Water per person and day</source>
   <translation>Agua por persona y día</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>The Sphere minimum is 15 litres.</source>
   <translation>El mínimo de Esfera es de 15 litros.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Walking limit</source>
   <translation>Límite a pie</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>The longest acceptable walk to water, one way.</source>
   <translation>La caminata más larga aceptable hasta el agua, solo de ida.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>How many trucks you have. Each plan says how many it needs.</source>
   <translation>Cuántos camiones tiene. Cada plan indica cuántos necesita.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>as many as needed</source>
   <translation>los necesarios</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Truck load</source>
   <translation>Carga del camión</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>What one truck carries.</source>
   <translation>Lo que lleva un camión.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Trucks refill at the depot</source>
   <translation>Los camiones recargan en la base</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Off: each truck makes one tour, and each tank gets one visit.</source>
   <translation>Desactivado: cada camión hace un solo recorrido, y cada tanque recibe una sola visita.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Shift</source>
   <translation>Turno</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>A truck's working day, with loading and unloading.</source>
   <translation>La jornada de un camión, con carga y descarga.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Loading</source>
   <translation>Carga</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Time at the depot before each trip.</source>
   <translation>Tiempo en la base antes de cada viaje.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Unloading</source>
   <translation>Descarga</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Time at each tank on a trip.</source>
   <translation>Tiempo en cada tanque de un viaje.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>People can fetch water at the depot</source>
   <translation>Se puede recoger agua en la base</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Those nearest to the depot then need no truck.</source>
   <translation>Así, quienes viven más cerca de la base no necesitan camión.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Bladder size</source>
   <translation>Volumen de la vejiga</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Gives the number of bladders at each tank site.</source>
   <translation>Determina el número de vejigas (tanques flexibles) en cada sitio.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>People per tap</source>
   <translation>Personas por grifo</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Gives the number of taps at each tank site. Sphere allows 250.</source>
   <translation>Determina el número de grifos en cada sitio. Esfera admite 250.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Walking speed</source>
   <translation>Velocidad a pie</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>People walk every road and footpath, in both directions.</source>
   <translation>La gente camina por todas las vías y senderos, en ambos sentidos.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Least share within the limit</source>
   <translation>Mínimo dentro del límite</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>A plan must bring water within the walking limit of this share of people.</source>
   <translation>Un plan debe dejar el agua dentro del límite a pie para esta parte de las personas.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Weight of walking time</source>
   <translation>Peso del tiempo a pie</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>1 counts only the hours walked; 0 only the people beyond the walking limit.</source>
   <translation>1 cuenta solo las horas caminadas; 0, solo las personas fuera del límite a pie.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Risk measure</source>
   <translation>Medida de riesgo</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>What a plan's risk means. The first reads as a probability.</source>
   <translation>Qué significa el riesgo de un plan. La primera se lee como una probabilidad.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Worst road driven</source>
   <translation>Peor vía recorrida</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Worst road, always on the safest way</source>
   <translation>Peor vía, siempre por la ruta más segura</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Lack of alternative ways</source>
   <translation>Falta de rutas alternas</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Number of risky sections driven</source>
   <translation>Número de tramos de riesgo recorridos</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Try safer detours</source>
   <translation>Probar desvíos más seguros</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Off: trucks take the fastest way. For the first and last measures.</source>
   <translation>Desactivado: los camiones toman la ruta más rápida. Para la primera y la última medida.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Risky from a hazard of</source>
   <translation>De riesgo desde amenaza de</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Sections with this hazard or more count as risky.</source>
   <translation>Los tramos con esta amenaza o más cuentan como de riesgo.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Hazard where unknown</source>
   <translation>Amenaza si se desconoce</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>For roads whose hazard is empty. Unknown is not safe.</source>
   <translation>Para las vías con la amenaza vacía. Desconocido no significa seguro.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Most risk</source>
   <translation>Riesgo máximo</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>In the chosen measure: 0 to 1, or a number of sections.</source>
   <translation>En la medida elegida: de 0 a 1, o un número de tramos.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Most driving</source>
   <translation>Manejo máximo</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>The driving hours of all trucks together.</source>
   <translation>Las horas de manejo de todos los camiones juntos.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Most tanks</source>
   <translation>Máximo de tanques</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>How many tank sites you can set up.</source>
   <translation>En cuántos sitios puede instalar tanques.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Speed where unknown</source>
   <translation>Velocidad si se desconoce</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>For roads with neither a speed nor a known class.</source>
   <translation>Para las vías sin velocidad ni clase conocida.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Truck's top speed</source>
   <translation>Velocidad máx. del camión</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Faster roads are driven at this speed.</source>
   <translation>Las vías más rápidas se recorren a esta velocidad.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Close gaps up to</source>
   <translation>Unir huecos de hasta</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>A loose end this near another road joins it. 0 joins only shared vertices.</source>
   <translation>Un extremo suelto a esta distancia de otra vía se une a ella. 0 une solo los vértices compartidos.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Join roads where they cross</source>
   <translation>Unir las vías donde se cruzan</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>For roads drawn without junctions. Bridges and tunnels are spared.</source>
   <translation>Para vías dibujadas sin empalmes. No afecta a puentes ni túneles.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Farthest from a road</source>
   <translation>Distancia máx. a una vía</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Places farther than this from any usable road are left out, and listed.</source>
   <translation>Los lugares a mayor distancia de toda vía transitable quedan fuera, y se enumeran.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Most sites from population</source>
   <translation>Máx. de sitios de población</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Without a layer of sites, the population points are thinned to this many.</source>
   <translation>Sin una capa de sitios, los puntos de población se reducen a esta cantidad.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Method</source>
   <translation>Método</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>With up to 12 sites, the automatic method finds every best plan.</source>
   <translation>Con hasta 12 sitios, el método automático halla todos los mejores planes.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Automatic</source>
   <translation>Automático</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Two-phase search</source>
   <translation>Búsqueda en dos fases</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Longest search</source>
   <translation>Tiempo máx. de búsqueda</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>The search ends sooner if the plans stop improving.</source>
   <translation>La búsqueda termina antes si los planes dejan de mejorar.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Generations</source>
   <translation>Generaciones</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Stop after this many, whatever the time: one seed then gives one result.</source>
   <translation>Detenerse tras esta cantidad, sin importar el tiempo: así, una semilla da siempre el mismo resultado.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>go by time</source>
   <translation>según el tiempo</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Random seed</source>
   <translation>Semilla aleatoria</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Another seed searches another way.</source>
   <translation>Otra semilla busca de otra manera.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>Plans to keep</source>
   <translation>Planes por conservar</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>The best at each end, and a good spread between.</source>
   <translation>El mejor de cada extremo, y una buena variedad entre ellos.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>all</source>
   <translation>todos</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>"{setting}" is {value}. Give a number from {least} to {most}.</source>
   <translation>"{setting}" es {value}. Indique un número de {least} a {most}.</translation>
  </message>
  <message>
   <location filename="../../core/settings.py" />
   <source>"{setting}" is {value}. Give a whole number from {least} to {most}.</source>
   <translation>"{setting}" es {value}. Indique un número entero de {least} a {most}.</translation>
  </message>
  <message>
   <location filename="../../core/shortfalls.py" />
   <source>Needs {needed} trucks, you have {have}.</source>
   <translation>Necesita {needed} camiones; usted tiene {have}.</translation>
  </message>
  <message>
   <location filename="../../core/shortfalls.py" />
   <source>Only {share}% of people are within the walking limit, you asked for {asked}%. Add sites, or change "Walking limit" or "Least share within the limit".</source>
   <translation>Solo el {share}% de las personas está dentro del límite a pie; usted pidió el {asked}%. Añada sitios, o cambie "Límite a pie" o "Mínimo dentro del límite".</translation>
  </message>
  <message>
   <location filename="../../core/shortfalls.py" />
   <source>Its longest trip needs a shift of {needed}, yours is {have}.</source>
   <translation>Su viaje más largo necesita un turno de {needed}; el suyo es de {have}.</translation>
  </message>
  <message>
   <location filename="../../core/shortfalls.py" />
   <source>Its largest tank needs {needed} litres, and a truck brings {have}. Let trucks refill, or use larger ones.</source>
   <translation>Su tanque mayor necesita {needed} litros, y un camión lleva {have}. Permita recargar, o use camiones más grandes.</translation>
  </message>
  <message>
   <location filename="../../core/shortfalls.py" />
   <source>Needs {needed} tanks, you allow {have}.</source>
   <translation>Necesita {needed} tanques; usted permite {have}.</translation>
  </message>
  <message>
   <location filename="../../core/shortfalls.py" />
   <source>Its risk is {needed}, you allow {have}.</source>
   <translation>Su riesgo es de {needed}; usted permite {have}.</translation>
  </message>
  <message>
   <location filename="../../core/shortfalls.py" />
   <source>Needs {needed} of driving, you allow {have}.</source>
   <translation>Necesita {needed} de manejo; usted permite {have}.</translation>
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
   <location filename="../../core/stress/models.py" />
   <source>Floods: rising water</source>
   <translation>Inundación: sube el agua</translation>
  </message>
  <message>
   <location filename="../../core/stress/models.py" />
   <source>Aftershocks: independent failures</source>
   <translation>Réplicas: fallas independientes</translation>
  </message>
  <message>
   <location filename="../../core/stress/models.py" />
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
   <source>Unnamed road</source>
   <translation>Vía sin nombre</translation>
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
   <source>{model}. People still supplied: {on_routes} if trucks keep their routes, {with_detours} if they may detour.</source>
   <translation>{model}. Personas aún abastecidas: {on_routes} si los camiones mantienen sus rutas, {with_detours} si pueden desviarse.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>Sections driven: {driven}. With no way round: {cut}. With a bridge: {bridges}.</source>
   <translation>Tramos recorridos: {driven}. Sin desvío: {cut}. Con puente: {bridges}.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>With independent failures nearly every route fails, as one failed section stops a trip ({plan}: {count} sections).</source>
   <translation>Con fallas independientes casi toda ruta falla, pues un solo tramo cortado detiene un viaje ({plan}: {count} tramos).</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>The {share} who fetch water at the depot always count as supplied.</source>
   <translation>El {share} que recoge agua en la base siempre cuenta como abastecido.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>The {share} who are beyond the walking limit also count as supplied while their water arrives.</source>
   <translation>El {share} que está fuera del límite a pie también cuenta como abastecido mientras llegue su agua.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>People whom no plan can serve ({count}) are not counted.</source>
   <translation>No se cuenta a las personas que ningún plan puede atender ({count}).</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>For aftershocks. Each section fails by itself, with its hazard as its chance. Twenty sections at 10% leave a route open only 12% of the time, so in a town of short sections nearly every route fails. Trust it only if each hazard really is that one section's own chance. Figures with ± come from {samples} samples (seed {seed}): the true value lies within that many points, with at least 95% confidence. All others are exact.</source>
   <translation>Para réplicas. Cada tramo falla por separado, con su amenaza como probabilidad. Veinte tramos al 10% dejan una ruta abierta solo el 12% de las veces, así que en una ciudad de tramos cortos casi toda ruta falla. Confíe en este modelo solo si cada amenaza es de verdad la probabilidad propia de ese tramo. Las cifras con ± provienen de {samples} muestras (semilla {seed}): el valor real está dentro de esos puntos, con una confianza de al menos el 95%. Las demás son exactas.</translation>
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
   <source>A trip delivers only if its whole route is open, from the depot and back. On a shared tour, one failure loses that tour's water for all its tanks. A tank with several trips keeps the water of those that get through, and its people count in that proportion. It is cut off when none gets through.</source>
   <translation>Un viaje entrega solo si toda su ruta está abierta, desde la base y de regreso. En un recorrido compartido, una falla hace perder el agua de ese recorrido a todos sus tanques. Un tanque con varios viajes conserva el agua de los que logran pasar, y su gente cuenta en esa proporción. Queda aislado cuando no pasa ninguno.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>Trucks may detour</source>
   <translation>Los camiones pueden desviarse</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>A tank is supplied in full if any open way leads there from the depot and back, obeying one-way rules. This is the best case: drivers know what has failed, and have the time for any detour.</source>
   <translation>Un tanque se abastece por completo si hay alguna ruta abierta de ida y vuelta desde la base, respetando los sentidos únicos. Es el mejor caso: los conductores saben qué ha fallado, y tienen tiempo para cualquier desvío.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>People still supplied</source>
   <translation>Personas aún abastecidas</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>A share of the people whom the plan serves, however far they walk. Those who fetch water at the depot always count as supplied. Those whom no plan can serve are left out. Nobody changes to another tank, and walking is never blocked.</source>
   <translation>Una parte de las personas que atiende el plan, caminen lo que caminen. Quienes recogen agua en la base siempre cuentan como abastecidos. No se cuenta a quienes ningún plan puede atender. Nadie cambia de tanque, y el paso a pie nunca se bloquea.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>Critical sections</source>
   <translation>Tramos críticos</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>A section is the road between two junctions, and fails as a whole. People depend on it when their water is carried on a trip that drives it. It has no way round when its loss alone cuts a tank off, whatever the detour.</source>
   <translation>Un tramo es la vía entre dos empalmes, y falla entero. Dependen de él las personas cuya agua va en un viaje que lo recorre. No tiene desvío cuando su sola pérdida aísla un tanque, se tome la ruta que se tome.</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>Backup routes</source>
   <translation>Rutas de respaldo</translation>
  </message>
  <message>
   <location filename="../../core/stress/wording.py" />
   <source>For the riskiest stretches: the quickest way round on safer roads or, where there is none, on the least risky. Extra minutes are for each time it is driven, and are negative where the plan took a slower road.</source>
   <translation>Para los sectores de mayor riesgo: el desvío más rápido por vías más seguras o, si no lo hay, por las menos riesgosas. Los minutos extra son por cada pasada, y son negativos donde el plan tomó una vía más lenta.</translation>
  </message>
  <message>
   <location filename="../../core/study.py" />
   <source>{measure}, with detours</source>
   <translation>{measure}, con desvíos</translation>
  </message>
  <message>
   <location filename="../../core/study.py" />
   <source>The roads have no hazard, so all measures agree. Choose or make a hazard field.</source>
   <translation>Las vías no tienen amenaza, así que todas las medidas coinciden. Elija o cree un campo de amenaza.</translation>
  </message>
  <message>
   <location filename="../../core/text.py" />
   <source>{names} and {count} more</source>
   <translation>{names} y {count} más</translation>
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
   <source>In layer "{layer}", field "{field}" has {values} among whole numbers. If these are thousands, add the file again with "Detect field types" off.</source>
   <translation>En la capa "{layer}", el campo "{field}" tiene {values} entre números enteros. Si son miles, añada de nuevo el archivo con "Detectar tipos de campo" desactivado.</translation>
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
   <location filename="../../core/values/road_table.py" />
   <source>Lines left out as rivers, fences, planned roads and the like: {count}.</source>
   <translation>Líneas omitidas por ser ríos, cercas, vías en proyecto y similares: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>Footpaths and steps, for walking only: {count}.</source>
   <translation>Senderos y escaleras, solo a pie: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>Roads for walking only because their access is "no": {count}.</source>
   <translation>Vías solo a pie porque su acceso es "no": {count}.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>With no one-way field, trucks may drive every road both ways.</source>
   <translation>Sin un campo de sentido único, los camiones pueden recorrer todas las vías en ambos sentidos.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>One-way roads: {count}.</source>
   <translation>Vías de sentido único: {count}.</translation>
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
   <source>In layer "{layer}", field "{field}" says neither open nor closed: {values} (roads: {count}). To be safe they count as closed. Change them to "open" or "closed".</source>
   <translation>En la capa "{layer}", el campo "{field}" no dice ni abierta ni cerrada: {values} (vías: {count}). Por seguridad cuentan como cerradas. Cámbielos a "abierta" o "cerrada".</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>In layer "{layer}", field "{field}" closes the roads that have {values} (roads: {count}).</source>
   <translation>En la capa "{layer}", el campo "{field}" cierra las vías que tienen {values} (vías: {count}).</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>In layer "{layer}", field "{field}" closes no road.</source>
   <translation>En la capa "{layer}", el campo "{field}" no cierra ninguna vía.</translation>
  </message>
  <message>
   <location filename="../../core/values/road_table.py" />
   <source>Its name does not say which way round it is, so "yes" is read as closed. If "yes" means open, rename the field to "passable".</source>
   <translation>Su nombre no aclara qué significa, así que "sí" se lee como cerrada. Si "sí" significa abierta, cambie el nombre del campo a "passable".</translation>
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
   <location filename="../../ui/crs.py" />
   <source>Layer "{layer}" has no CRS, so its place on Earth is unknown. Set it under Layer &gt; Set CRS of Layer.</source>
   <translation>La capa "{layer}" no tiene SRC, así que se desconoce su lugar en la Tierra. Defínalo en Capa &gt; Establecer SRC de la capa.</translation>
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
   <source>Back to the panel, to close roads, move tanks or change settings, and plan again.</source>
   <translation>Volver al panel para cerrar vías, mover tanques o cambiar la configuración, y planificar de nuevo.</translation>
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
   <source>There is one plan, so nothing to weigh it against.</source>
   <translation>Hay un solo plan, así que no hay con qué compararlo.</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>Each plan trades off road risk, walking and driving in its own way.</source>
   <translation>Cada plan equilibra a su manera riesgo vial, caminata y manejo.</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>Each plan trades off walking and driving in its own way.</source>
   <translation>Cada plan equilibra a su manera caminata y manejo.</translation>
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
   <source>Road risk is unknown: there was no hazard data.</source>
   <translation>El riesgo vial es desconocido: no había datos de amenaza.</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>{people} people cannot be reached, and the figures leave them out.</source>
   <translation>No se puede llegar a {people} personas, y las cifras no las incluyen.</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>One person cannot be reached, and is left out of the figures.</source>
   <translation>No se puede llegar a una persona, y las cifras no la incluyen.</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>Read the {count} warnings in the data report. The first: {warning}</source>
   <translation>Lea los {count} avisos del informe de datos. El primero: {warning}</translation>
  </message>
  <message>
   <location filename="../../ui/front/notices.py" />
   <source>From the data report: {warning}</source>
   <translation>Del informe de datos: {warning}</translation>
  </message>
  <message>
   <location filename="../../ui/front/shortcuts.py" />
   <source>The compromise nearest to being best at everything.</source>
   <translation>El equilibrio que más se acerca a ser el mejor en todo.</translation>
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
   <source>The plan with the fewest driving hours.</source>
   <translation>El plan con menos horas de manejo.</translation>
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
   <source>Assumed: a road that touches a polygon of "{layer}" has a hazard of {h:g}.</source>
   <translation>Supuesto: una vía que toca un polígono de "{layer}" tiene una amenaza de {h:g}.</translation>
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
   <source>The raster cannot be opened. Choose one such as a GeoTIFF.</source>
   <translation>No se puede abrir el ráster. Elija, por ejemplo, un GeoTIFF.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/raster_file.py" />
   <source>Layer "{layer}" is a map service, which gives pictures and not values. Download its data as a GeoTIFF.</source>
   <translation>La capa "{layer}" es un servicio de mapas, que da imágenes y no valores. Descargue sus datos como GeoTIFF.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/raster_file.py" />
   <source>Band {band} of {bands} was read.</source>
   <translation>Se leyó la banda {band} de {bands}.</translation>
  </message>
  <message>
   <location filename="../../ui/hazard/raster_file.py" />
   <source>The raster "{layer}" is damaged or cut short. Copy or download it again. GDAL says: {reason}</source>
   <translation>El ráster "{layer}" está dañado o incompleto. Cópielo o descárguelo de nuevo. GDAL dice: {reason}</translation>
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
   <location filename="../../ui/hazard/raster_file.py" />
   <source>The raster "{layer}" is not laid on a map grid. Georeference it, or run "Warp (reproject)" on it.</source>
   <translation>El ráster "{layer}" no está sobre una cuadrícula cartográfica. Georreferéncielo, o aplíquele "Combar (reproyectar)".</translation>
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
   <location filename="../../ui/layers/class_tables.py" />
   <source>"{setting}" has "{value}" for "{name}". Give a number from 0 to {most}.</source>
   <translation>"{setting}" tiene "{value}" para "{name}". Indique un número de 0 a {most}.</translation>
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
   <location filename="../../ui/layers/inputs.py" />
   <source>Lines to drive and walk. An OpenStreetMap extract works as it is.</source>
   <translation>Líneas para manejar y caminar. Un extracto de OpenStreetMap sirve tal cual.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Population</source>
   <translation>Población</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Villages, camps, grid points or census zones.</source>
   <translation>Poblados, campamentos, puntos de cuadrícula o zonas censales.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Where trucks load water: one feature, or one selected feature.</source>
   <translation>Donde los camiones cargan agua: un solo objeto, o un solo objeto seleccionado.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Candidate sites</source>
   <translation>Sitios candidatos</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Where tanks could stand. Without these, any population point could.</source>
   <translation>Donde podría haber tanques. Sin ellos, sirve cualquier punto de población.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Tanks that stand already, to compare with the new plans.</source>
   <translation>Tanques ya instalados, para compararlos con los nuevos planes.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Closures</source>
   <translation>Cierres</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Points, lines or areas where no truck can pass.</source>
   <translation>Puntos, líneas o áreas por donde no pasa ningún camión.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Hazard</source>
   <translation>Amenaza</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>The chance of becoming impassable: 0 to 1, 0 to 100%, or low to high.</source>
   <translation>La probabilidad de quedar intransitable: de 0 a 1, de 0 a 100%, o de baja a alta.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Road class</source>
   <translation>Clase de vía</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Gives speeds, and tells roads from footpaths and rivers.</source>
   <translation>Da las velocidades, y distingue las vías de los senderos y ríos.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Speed</source>
   <translation>Velocidad</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>In km/h, unless the value or the field's name says mph.</source>
   <translation>En km/h, salvo que el valor o el nombre del campo diga mph.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Driving minutes</source>
   <translation>Minutos de manejo</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>For the whole feature. They take the place of speeds.</source>
   <translation>Para todo el objeto. Reemplazan a las velocidades.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>One-way</source>
   <translation>Sentido único</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Without it, trucks drive every road in both directions.</source>
   <translation>Sin él, los camiones recorren todas las vías en ambos sentidos.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Closed</source>
   <translation>Cerrada</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>"yes" or "closed" where no truck can pass.</source>
   <translation>"sí" o "cerrada" donde no pasa ningún camión.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Access</source>
   <translation>Acceso</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Roads whose access is "no" are for walking only.</source>
   <translation>Las vías cuyo acceso es "no" son solo para ir a pie.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Bridge</source>
   <translation>Puente</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Bridges are never joined to the roads that they cross.</source>
   <translation>Los puentes nunca se unen a las vías que cruzan.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Tunnel</source>
   <translation>Túnel</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Tunnels are never joined to the roads that they cross.</source>
   <translation>Los túneles nunca se unen a las vías que cruzan.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Road name</source>
   <translation>Nombre de la vía</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>For drivers' directions and lists of critical roads.</source>
   <translation>Para las indicaciones a los conductores y las listas de vías críticas.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Head count</source>
   <translation>Habitantes</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>How many people live at each place.</source>
   <translation>Cuántas personas viven en cada lugar.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Place name</source>
   <translation>Nombre del lugar</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>For maps and messages.</source>
   <translation>Para mapas y mensajes.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Site name</source>
   <translation>Nombre del sitio</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Must get a tank</source>
   <translation>Tanque obligatorio</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>"yes" or 1 for the sites that every plan must use.</source>
   <translation>"sí" o 1 para los sitios que todo plan debe usar.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Hazard scale</source>
   <translation>Escala de amenaza</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Say which scale the hazard field has, if its values leave a doubt.</source>
   <translation>Indique la escala del campo de amenaza, si sus valores dejan dudas.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>0 to 1</source>
   <translation>0 a 1</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>0 to 100</source>
   <translation>0 a 100</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Decimal mark</source>
   <translation>Separador decimal</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Settles numbers stored as text, where a whole column leaves a doubt.</source>
   <translation>Aclara los números guardados como texto, cuando toda una columna deja dudas.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Point: 1,234.5</source>
   <translation>Punto: 1,234.5</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Comma: 1.234,5</source>
   <translation>Coma: 1.234,5</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>One-way letters</source>
   <translation>Letras de sentido único</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Say what T and F mean in the one-way field, if it has no B.</source>
   <translation>Indique qué significan T y F en el campo de sentido único, si no tiene ninguna B.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>F is forward, T is backward</source>
   <translation>F es directo, T es inverso</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>T is true, F is false</source>
   <translation>T es verdadero, F es falso</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Speeds by road class</source>
   <translation>Velocidades por clase de vía</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>For roads with no speed of their own. 0 is for walking only.</source>
   <translation>Para las vías sin velocidad propia. 0 es solo a pie.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Class</source>
   <translation>Clase</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>km/h</source>
   <translation>km/h</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>Hazards by class</source>
   <translation>Amenazas por clase</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>The chance, 0 to 1, that each word or code in the hazard field stands for.</source>
   <translation>La probabilidad, de 0 a 1, que representa cada palabra o código del campo de amenaza.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/inputs.py" />
   <source>These inputs were saved by a newer Relief Tours. Update the plugin.</source>
   <translation>Estas entradas se guardaron con un Relief Tours más reciente. Actualice el complemento.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/places.py" />
   <source>Layer "{layer}" is placed by "{lon}" and "{lat}", taken as WGS 84 degrees.</source>
   <translation>La capa "{layer}" se ubica con "{lon}" y "{lat}", tomados como grados WGS 84.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/places.py" />
   <source>Features of layer "{layer}" that have no usable location, and are left out ({count}): {names}. Give them a point, or coordinates in decimal degrees.</source>
   <translation>Objetos de la capa "{layer}" sin ubicación utilizable, que quedan fuera ({count}): {names}. Asígneles un punto, o coordenadas en grados decimales.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/places.py" />
   <source>Names in layer "{layer}" have unreadable letters: {names}. Set its encoding (often Windows-1252) under Layer Properties &gt; Source, or save it as "CSV UTF-8".</source>
   <translation>Hay nombres con letras ilegibles en la capa "{layer}": {names}. Defina su codificación (a menudo Windows-1252) en Propiedades de la capa &gt; Fuente, o guárdela como "CSV UTF-8".</translation>
  </message>
  <message>
   <location filename="../../ui/layers/places.py" />
   <source>{name} (people: {people})</source>
   <translation>{name} (personas: {people})</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>Layer "{layer}" gives {count} depots, and plans start from one. Select the one to use, or click its place on the map.</source>
   <translation>La capa "{layer}" da {count} bases, y los planes parten de una sola. Seleccione la que usará, o marque su ubicación en el mapa.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>Layer "{layer}" has no head count, so each feature counts as one person. The litres and trucks are too few unless that is so: add a field of people.</source>
   <translation>La capa "{layer}" no tiene número de habitantes, así que cada objeto cuenta como una persona. Si no es así, faltarán litros y camiones: añada un campo de personas.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>Places read from "{layer}": {places}. People in "{field}": {people}.</source>
   <translation>Lugares leídos de "{layer}": {places}. Personas en "{field}": {people}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>The field's name does not say that it counts people: check it.</source>
   <translation>El nombre del campo no indica que cuente personas: revíselo.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>Candidate sites read from "{layer}": {count}.</source>
   <translation>Sitios candidatos leídos de "{layer}": {count}.</translation>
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
   <source>Layer "{layer}" has no depot. Add a point, or click its place on the map.</source>
   <translation>La capa "{layer}" no tiene ninguna base. Añada un punto, o marque su ubicación en el mapa.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>Layer "{layer}" has no feature with a location. Check its filter and that its coordinates are decimal numbers, or choose another layer.</source>
   <translation>La capa "{layer}" no tiene ningún objeto con ubicación. Revise su filtro y que sus coordenadas sean números decimales, o elija otra capa.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/points.py" />
   <source>In layer "{layer}", field "{field}" has {values}. Put "yes" or 1 where a site must get a tank, and "no", 0 or nothing elsewhere.</source>
   <translation>En la capa "{layer}", el campo "{field}" tiene {values}. Ponga "sí" o 1 donde el sitio deba tener tanque, y "no", 0 o nada en los demás.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roads.py" />
   <source>Features read from "{layer}": {count}.</source>
   <translation>Objetos leídos de "{layer}": {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roads.py" />
   <source>Roads with no line to them, dropped: {count}.</source>
   <translation>Vías sin línea, omitidas: {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/roads.py" />
   <source>Layer "{layer}" has no road that a truck may drive. Check its "Road class" and "Access" fields and the "Speeds by road class", or choose another layer.</source>
   <translation>La capa "{layer}" no tiene ninguna vía apta para camiones. Revise sus campos "Clase de vía" y "Acceso" y las "Velocidades por clase de vía", o elija otra capa.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/source.py" />
   <source>Layer "{layer}" is not in UTF-8, and is read as Windows-1252. If its names look wrong, set its encoding under Layer Properties &gt; Source.</source>
   <translation>La capa "{layer}" no está en UTF-8, y se lee como Windows-1252. Si sus nombres se ven mal, defina su codificación en Propiedades de la capa &gt; Fuente.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/source.py" />
   <source>Nothing is selected in layer "{layer}". Select features, or use the whole layer.</source>
   <translation>No hay nada seleccionado en la capa "{layer}". Seleccione objetos, o use toda la capa.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/source.py" />
   <source>Layer "{layer}" has no field "{field}". Choose one of its fields: {fields}.</source>
   <translation>La capa "{layer}" no tiene el campo "{field}". Elija uno de sus campos: {fields}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/source.py" />
   <source>Layer "{layer}" is filtered by: {filter}</source>
   <translation>La capa "{layer}" está filtrada por: {filter}</translation>
  </message>
  <message>
   <location filename="../../ui/layers/source.py" />
   <source>Only the selected features of layer "{layer}" are used: {count}.</source>
   <translation>Solo se usan los objetos seleccionados de la capa "{layer}": {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/source.py" />
   <source>Unsaved edits of layer "{layer}" are used.</source>
   <translation>Se usan los cambios sin guardar de la capa "{layer}".</translation>
  </message>
  <message>
   <location filename="../../ui/layers/sources.py" />
   <source>The layer for "{role}" is no longer in the project. Choose another.</source>
   <translation>La capa de "{role}" ya no está en el proyecto. Elija otra.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/sources.py" />
   <source>There is no depot. Choose its layer, or click its place on the map.</source>
   <translation>No hay base. Elija su capa, o marque su ubicación en el mapa.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/sources.py" />
   <source>Choose a layer for "{role}".</source>
   <translation>Elija una capa para "{role}".</translation>
  </message>
  <message>
   <location filename="../../ui/layers/sources.py" />
   <source>"{role}" needs a vector layer, which "{layer}" is not. Choose another.</source>
   <translation>"{role}" necesita una capa vectorial, y "{layer}" no lo es. Elija otra.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/sources.py" />
   <source>Layer "{layer}" cannot be read. Repair its data source, or choose another.</source>
   <translation>No se puede leer la capa "{layer}". Repare su fuente de datos, o elija otra.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/sources.py" />
   <source>"{role}" needs lines, and layer "{layer}" has none. Choose a layer of lines.</source>
   <translation>"{role}" necesita líneas, y la capa "{layer}" no tiene. Elija una capa de líneas.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/sources.py" />
   <source>"{role}" needs points or polygons, but "{layer}" has lines. Choose another.</source>
   <translation>"{role}" necesita puntos o polígonos, pero "{layer}" tiene líneas. Elija otra.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/sources.py" />
   <source>Layer "{layer}" has no geometry, and no columns called "lon" and "lat". Add it with "Add Delimited Text Layer", choosing its coordinates and their CRS.</source>
   <translation>La capa "{layer}" no tiene geometría, ni columnas llamadas "lon" y "lat". Añádala con "Añadir capa de texto delimitado", eligiendo sus coordenadas y su SRC.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/sources.py" />
   <source>Which field of layer "{layer}" counts the people? Choose it under "Head count". These hold numbers: {fields}.</source>
   <translation>¿Qué campo de la capa "{layer}" cuenta a las personas? Elíjalo en "Habitantes". Estos contienen números: {fields}.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/sources.py" />
   <source>In layer "{layer}", field "{field}" is chosen both as "{other}" and as "{role}". Check which it is.</source>
   <translation>En la capa "{layer}", el campo "{field}" está elegido como "{other}" y también como "{role}". Revise cuál es.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/sources.py" />
   <source>In layer "{layer}", field "{field}" is chosen as "{role}", but seems to hold ids or coordinates. Check the choice.</source>
   <translation>En la capa "{layer}", el campo "{field}" está elegido como "{role}", pero parece contener identificadores o coordenadas. Revise la elección.</translation>
  </message>
  <message>
   <location filename="../../ui/layers/text_files.py" />
   <source>The file is in UTF-16 ("Unicode text"). Add it with "Add Delimited Text Layer", choosing that encoding, or save it as "CSV UTF-8".</source>
   <translation>El archivo está en UTF-16 ("Texto Unicode"). Añádalo con "Añadir capa de texto delimitado", eligiendo esa codificación, o guárdelo como "CSV UTF-8".</translation>
  </message>
  <message>
   <location filename="../../ui/layers/text_files.py" />
   <source>The file's column names seem to be on line {line}, under a title or empty lines. Delete what is above them, or skip it in "Add Delimited Text Layer".</source>
   <translation>Los nombres de las columnas parecen estar en la línea {line} del archivo, bajo un título o líneas vacías. Borre lo que hay encima, u omítalo en "Añadir capa de texto delimitado".</translation>
  </message>
  <message>
   <location filename="../../ui/layers/text_files.py" />
   <source>The file is not in UTF-8; it may be in Windows-1252. Save it as "CSV UTF-8", or choose its encoding in "Add Delimited Text Layer".</source>
   <translation>El archivo no está en UTF-8; quizá esté en Windows-1252. Guárdelo como "CSV UTF-8", o elija su codificación en "Añadir capa de texto delimitado".</translation>
  </message>
  <message>
   <location filename="../../ui/layers/text_files.py" />
   <source>QGIS could not read the coordinates of some rows of layer "{layer}", which are left out ({count}). Correct these lines of its file: {lines}.</source>
   <translation>QGIS no pudo leer las coordenadas de algunas filas de la capa "{layer}", que quedan fuera ({count}). Corrija estas líneas de su archivo: {lines}.</translation>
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
   <source>These settings were the sample's, and are back at their defaults: {names}.</source>
   <translation>Estos parámetros eran los del ejemplo, y volvieron a sus valores predeterminados: {names}.</translation>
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
   <source>Click the depot on the map</source>
   <translation>Marcar la base en el mapa</translation>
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
   <source>Choose the layer of population or of candidate sites first.</source>
   <translation>Elija primero la capa de población o de sitios candidatos.</translation>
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
   <source>none</source>
   <translation>ninguno</translation>
  </message>
  <message>
   <location filename="../../ui/panel/pickers.py" />
   <source>Choose a layer</source>
   <translation>Elija una capa</translation>
  </message>
  <message>
   <location filename="../../ui/panel/pickers.py" />
   <source>Clicked on the map</source>
   <translation>Marcada en el mapa</translation>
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
   <location filename="../../ui/panel/setup_tab.py" />
   <source>Sites, tanks in use, closures</source>
   <translation>Sitios, tanques en uso, cierres</translation>
  </message>
  <message>
   <location filename="../../ui/panel/setup_tab.py" />
   <source>Layers</source>
   <translation>Capas</translation>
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
   <source>Guessed, so please check. Also guessed, under "More fields": {fields}.</source>
   <translation>Deducido: revíselo. También se dedujo, en "Más campos": {fields}.</translation>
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
   <source>Depot: {name}</source>
   <translation>Base: {name}</translation>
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
   <source>A PDF with a sheet for each truck, GPX and KML files, the schedule as a spreadsheet, and a project for QGIS and QField. None of it needs the network or this plugin.</source>
   <translation>Un PDF con una hoja por camión, archivos GPX y KML, el horario en hoja de cálculo, y un proyecto para QGIS y QField. Nada de ello necesita internet ni este complemento.</translation>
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
   <source>Cancelled. Nothing was changed.</source>
   <translation>Cancelado. No se cambió nada.</translation>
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
   <source>Leave the depot at {time}</source>
   <translation>Salga de la base a las {time}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/gps.py" />
   <source>Truck {truck}, backup {letter}</source>
   <translation>Camión {truck}, respaldo {letter}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/gps.py" />
   <source>Depot and tanks</source>
   <translation>Base y tanques</translation>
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
   <source>People</source>
   <translation>Personas</translation>
  </message>
  <message>
   <location filename="../../ui/printing/gps.py" />
   <source>Litres</source>
   <translation>Litros</translation>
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
   <source>Data credits</source>
   <translation>Fuentes de los datos</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>People supplied, at any distance</source>
   <translation>Personas abastecidas, a cualquier distancia</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Truck</source>
   <translation>Camión</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Trips</source>
   <translation>Viajes</translation>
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
   <location filename="../../ui/printing/overview.py" />
   <source>Driver</source>
   <translation>Conductor</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Tank list</source>
   <translation>Lista de tanques</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Litres are for one day. A bladder holds {litres} litres. People per tap: at most {people}.</source>
   <translation>Los litros son para un día. Una vejiga (tanque flexible) contiene {litres} litros. Personas por grifo: máximo {people}.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Where the tanks stand</source>
   <translation>Dónde van los tanques</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Tank</source>
   <translation>Tanque</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Place</source>
   <translation>Lugar</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Latitude, longitude</source>
   <translation>Latitud, longitud</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Total</source>
   <translation>Total</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Why it is not served</source>
   <translation>Por qué no se atiende</translation>
  </message>
  <message>
   <location filename="../../ui/printing/overview.py" />
   <source>Further places, all listed in the spreadsheet: {count}</source>
   <translation>Otros lugares, todos en la hoja de cálculo: {count}</translation>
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
   <location filename="../../ui/printing/spreadsheet.py" />
   <source>Schedule</source>
   <translation>Horario</translation>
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
   <source>Trip</source>
   <translation>Viaje</translation>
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
   <source>Shift (min)</source>
   <translation>Turno (min)</translation>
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
   <source>Reason</source>
   <translation>Motivo</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Hazard warnings: the stretches with the highest chance of being blocked</source>
   <translation>Alertas de peligro: los sectores con mayor probabilidad de estar bloqueados</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Trips of truck {number}</source>
   <translation>Viajes del camión {number}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Date</source>
   <translation>Fecha</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Time</source>
   <translation>Hora</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Done</source>
   <translation>Hecho</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Load {litres} litres at the depot. Leave at {time}.</source>
   <translation>Cargue {litres} litros en la base. Salga a las {time}.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>Back at the depot</source>
   <translation>Regreso a la base</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_sheet.py" />
   <source>by {roads}</source>
   <translation>por {roads}</translation>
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
   <location filename="../../ui/printing/truck_styles.py" />
   <source>To do</source>
   <translation>Pendiente</translation>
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
   <source>Site (id)</source>
   <translation>Sitio (id)</translation>
  </message>
  <message>
   <location filename="../../ui/printing/truck_tables.py" />
   <source>Name</source>
   <translation>Nombre</translation>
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
   <source>Other roads</source>
   <translation>Otras vías</translation>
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
   <source>People who get no water in this plan: {people} ({names}). See "Not served".</source>
   <translation>Personas que no reciben agua en este plan: {people} ({names}). Vea "Sin atender".</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>Times are estimates. All trucks begin loading together, and no queue, rest or traffic is counted.</source>
   <translation>Las horas son estimadas. Todos los camiones empiezan a cargar a la vez, y no se cuentan filas, descansos ni tráfico.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>{time}: {litres} litres</source>
   <translation>{time}: {litres} litros</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>Bridge on {road}</source>
   <translation>Puente en {road}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>Warning {letter} ({chance}): {road}</source>
   <translation>Alerta {letter} ({chance}): {road}</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>There is no way round. Turn back and call the depot.</source>
   <translation>No hay desvío. Regrese y llame a la base.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>Take the backup route, which meets yours at {position}.</source>
   <translation>Tome la ruta de respaldo, que se une a la suya en {position}.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>Take the backup route from {position}, in this direction only.</source>
   <translation>Tome la ruta de respaldo desde {position}, solo en este sentido.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>It adds {time}, and its worst road has a hazard of {chance}.</source>
   <translation>Suma {time}, y su peor vía tiene una amenaza de {chance}.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>It adds no time, and its worst road has a hazard of {chance}.</source>
   <translation>No suma tiempo, y su peor vía tiene una amenaza de {chance}.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>It goes by {roads}.</source>
   <translation>Pasa por {roads}.</translation>
  </message>
  <message>
   <location filename="../../ui/printing/wording.py" />
   <source>That is riskier than your own road: ask the depot first.</source>
   <translation>Es más riesgosa que su propia ruta: consulte antes a la base.</translation>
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
   <source>Plans the area with each of the five risk measures, and again with safer detours where those apply: seven runs, each with the whole search time.

All plans are then judged by the worst hazard that their trucks meet. The report shows each measure's range of hazard and driving, a chart, and the share of each measure's plans that another's equal or beat.</source>
   <translation>Planifica la zona con cada una de las cinco medidas de riesgo, y de nuevo con desvíos más seguros donde corresponde: siete cálculos, cada uno con todo el tiempo de búsqueda.

Luego juzga todos los planes por la peor amenaza que encuentran sus camiones. El informe muestra el rango de amenaza y de manejo de cada medida, un gráfico, y la parte de los planes de cada medida que los de otra igualan o superan.</translation>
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
   <source>Finds where to put water tanks and which roads trucks should take, weighing the risk that a tour becomes impassable, people's walk to water, and driving time.

Give roads, population and a depot. Fields that you leave empty are guessed, and the log says how the data was read.

The output GeoPackage holds every plan that no other plan beats on all three counts. Open it in the Relief Tours panel to compare them.</source>
   <translation>Busca dónde poner tanques de agua y qué vías deben tomar los camiones, ponderando el riesgo de que un recorrido quede intransitable, la caminata de la gente hasta el agua y el tiempo de manejo.

Indique vías, población y una base. Los campos que deje vacíos se deducen, y el registro dice cómo se leyeron los datos.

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

It gives the expected share of people still supplied, if trucks keep their routes and if they may detour, and each tank's chance of being cut off.

The output ranks the sections by the people who depend on them, marks bridges and those with no way round, and holds backup routes for the riskiest stretches.</source>
   <translation>Muestra lo que un plan aún entrega cuando fallan las vías: juntas al subir el agua, como en las inundaciones, y cada una por separado, como en las réplicas.

Da la parte esperada de personas aún abastecidas, si los camiones mantienen sus rutas y si pueden desviarse, y la probabilidad de que cada tanque quede aislado.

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
   <source>Or the depot's place</source>
   <translation>O la ubicación de la base</translation>
  </message>
  <message>
   <location filename="../../ui/processing/input_parameters.py" />
   <source>A point on the map, in place of the depot's layer.</source>
   <translation>Un punto del mapa, en lugar de la capa de la base.</translation>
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
   <source>The depot's place is not a longitude and latitude. Give its CRS too, as in "695000,7806000 [EPSG:32736]".</source>
   <translation>La ubicación de la base no es una longitud y una latitud. Indique también su SRC, como en "695000,7806000 [EPSG:32736]".</translation>
  </message>
  <message>
   <location filename="../../ui/processing/input_parameters.py" />
   <source>Fields guessed in layer "{layer}": {fields}.</source>
   <translation>Campos deducidos en la capa "{layer}": {fields}.</translation>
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
   <location filename="../../ui/results/closed_roads.py" />
   <source>Signed on the map</source>
   <translation>Señalada en el mapa</translation>
  </message>
  <message>
   <location filename="../../ui/results/closed_roads.py" />
   <source>Closed roads</source>
   <translation>Vías cerradas</translation>
  </message>
  <message>
   <location filename="../../ui/results/comparison.py" />
   <source>{plan} only</source>
   <translation>Solo {plan}</translation>
  </message>
  <message>
   <location filename="../../ui/results/comparison.py" />
   <source>Both plans</source>
   <translation>Ambos planes</translation>
  </message>
  <message>
   <location filename="../../ui/results/comparison.py" />
   <source>Roads driven</source>
   <translation>Vías recorridas</translation>
  </message>
  <message>
   <location filename="../../ui/results/faults.py" />
   <source>Rank</source>
   <translation>Orden</translation>
  </message>
  <message>
   <location filename="../../ui/results/faults.py" />
   <source>Road cut off (m)</source>
   <translation>Vía aislada (m)</translation>
  </message>
  <message>
   <location filename="../../ui/results/faults.py" />
   <source>What is wrong</source>
   <translation>Qué está mal</translation>
  </message>
  <message>
   <location filename="../../ui/results/geopackage.py" />
   <source>{cause} Nothing is lost: the plans are saved in "{file}" instead.</source>
   <translation>{cause} No se perdió nada: los planes se guardaron en "{file}".</translation>
  </message>
  <message>
   <location filename="../../ui/results/geopackage.py" />
   <source>There is no file "{file}". Choose a GeoPackage that a run of plans wrote.</source>
   <translation>No existe el archivo "{file}". Elija un GeoPackage creado al planificar.</translation>
  </message>
  <message>
   <location filename="../../ui/results/geopackage.py" />
   <source>"{file}" holds only the map layers of one plan. Open the result that it came from, whose name is the start of this one, up to " - ".</source>
   <translation>"{file}" solo contiene las capas de mapa de un plan. Abra el resultado del que proviene, cuyo nombre es el comienzo de este, hasta " - ".</translation>
  </message>
  <message>
   <location filename="../../ui/results/geopackage.py" />
   <source>"{file}" was written by a newer Relief Tours. Update the plugin to open it.</source>
   <translation>"{file}" se escribió con un Relief Tours más reciente. Actualice el complemento para abrirlo.</translation>
  </message>
  <message>
   <location filename="../../ui/results/geopackage.py" />
   <source>"{file}" is not a Relief Tours result. Choose the GeoPackage that a run of plans wrote, not its inputs or layers exported from it.</source>
   <translation>"{file}" no es un resultado de Relief Tours. Elija el GeoPackage creado al planificar, no sus entradas ni capas exportadas de él.</translation>
  </message>
  <message>
   <location filename="../../ui/results/geopackage.py" />
   <source>"{file}" cannot be opened: it is in use, or you may not read it. Close other programs that use it, or open a copy.</source>
   <translation>No se puede abrir "{file}": está en uso, o usted no tiene permiso de lectura. Cierre los otros programas que lo usan, o abra una copia.</translation>
  </message>
  <message>
   <location filename="../../ui/results/geopackage.py" />
   <source>"{file}" is damaged, perhaps by an unfinished copy. Copy it again, or plan again.</source>
   <translation>"{file}" está dañado, quizá por una copia incompleta. Cópielo de nuevo, o vuelva a planificar.</translation>
  </message>
  <message>
   <location filename="../../ui/results/geopackage.py" />
   <source>Suggested plan {number}: {layer}</source>
   <translation>Plan sugerido {number}: {layer}</translation>
  </message>
  <message>
   <location filename="../../ui/results/layer_files.py" />
   <source>"{file}" has the name of one of the inputs, and they would share their style and other files. Choose another name.</source>
   <translation>"{file}" tiene el nombre de una de las entradas, y compartirían su estilo y otros archivos. Elija otro nombre.</translation>
  </message>
  <message>
   <location filename="../../ui/results/layer_files.py" />
   <source>QGIS writes no layers to files such as "{file}". End the name with .gpkg.</source>
   <translation>QGIS no escribe capas en archivos como "{file}". Termine el nombre en .gpkg.</translation>
  </message>
  <message>
   <location filename="../../ui/results/output.py" />
   <source>"{file}" holds one of the inputs, and would be lost. Choose another name.</source>
   <translation>"{file}" contiene una de las entradas, que se perdería. Elija otro nombre.</translation>
  </message>
  <message>
   <location filename="../../ui/results/output.py" />
   <source>"{file}" is a folder. Give a file name.</source>
   <translation>"{file}" es una carpeta. Indique un nombre de archivo.</translation>
  </message>
  <message>
   <location filename="../../ui/results/output.py" />
   <source>"{file}" is a file. Choose a folder.</source>
   <translation>"{file}" es un archivo. Elija una carpeta.</translation>
  </message>
  <message>
   <location filename="../../ui/results/output.py" />
   <source>"{folder}" is a whole drive. Choose a new folder on it.</source>
   <translation>"{folder}" es una unidad entera. Elija una carpeta nueva en ella.</translation>
  </message>
  <message>
   <location filename="../../ui/results/output.py" />
   <source>"{file}" exists and is not an earlier output of this tool, so it is left as it is. Choose another name, or delete that file first.</source>
   <translation>"{file}" existe y no es una salida anterior de esta herramienta, así que se deja como está. Elija otro nombre, o borre antes ese archivo.</translation>
  </message>
  <message>
   <location filename="../../ui/results/output.py" />
   <source>"{file}" holds data that was added to it ({names}), which would be lost. Choose another name.</source>
   <translation>"{file}" contiene datos que se le añadieron ({names}), y se perderían. Elija otro nombre.</translation>
  </message>
  <message>
   <location filename="../../ui/results/output.py" />
   <source>The folder "{folder}" holds files that Relief Tours did not write, such as "{file}". Choose a new or empty folder.</source>
   <translation>La carpeta "{folder}" contiene archivos que Relief Tours no escribió, como "{file}". Elija una carpeta nueva o vacía.</translation>
  </message>
  <message>
   <location filename="../../ui/results/output.py" />
   <source>The folder "{folder}" does not exist. Create it, or choose another.</source>
   <translation>La carpeta "{folder}" no existe. Créela, o elija otra.</translation>
  </message>
  <message>
   <location filename="../../ui/results/output.py" />
   <source>"{file}" is read-only. Choose another name, or allow writing to it.</source>
   <translation>"{file}" es de solo lectura. Elija otro nombre, o permita escribir en él.</translation>
  </message>
  <message>
   <location filename="../../ui/results/output.py" />
   <source>"{file}" cannot be written: its folder is read-only, or another program is using it. Close that program, or choose another folder.</source>
   <translation>No se puede escribir "{file}": su carpeta es de solo lectura, u otro programa lo está usando. Cierre ese programa, o elija otra carpeta.</translation>
  </message>
  <message>
   <location filename="../../ui/results/output.py" />
   <source>"{file}" cannot be written ({cause}). Check that the drive is connected and has room, or choose another folder or name.</source>
   <translation>No se puede escribir "{file}" ({cause}). Verifique que la unidad esté conectada y tenga espacio, o elija otra carpeta u otro nombre.</translation>
  </message>
  <message>
   <location filename="../../ui/results/output.py" />
   <source>There is no room for "{file}": the disk is full. Free space, or choose another.</source>
   <translation>No hay espacio para "{file}": el disco está lleno. Libere espacio, o elija otro.</translation>
  </message>
  <message>
   <location filename="../../ui/results/output.py" />
   <source>"{file}" is open in this project or in another program. Remove its layers or close that program, or choose another name, such as "{free}".</source>
   <translation>"{file}" está abierto en este proyecto o en otro programa. Quite sus capas o cierre ese programa, o elija otro nombre, como "{free}".</translation>
  </message>
  <message>
   <location filename="../../ui/results/place_tables.py" />
   <source>Water a day (litres)</source>
   <translation>Agua al día (litros)</translation>
  </message>
  <message>
   <location filename="../../ui/results/place_tables.py" />
   <source>Filled by trucks</source>
   <translation>Lo llenan los camiones</translation>
  </message>
  <message>
   <location filename="../../ui/results/place_tables.py" />
   <source>Village (id)</source>
   <translation>Poblado (id)</translation>
  </message>
  <message>
   <location filename="../../ui/results/place_tables.py" />
   <source>Walk to water (min)</source>
   <translation>Caminata al agua (min)</translation>
  </message>
  <message>
   <location filename="../../ui/results/place_tables.py" />
   <source>Fetches water at</source>
   <translation>Recoge agua en</translation>
  </message>
  <message>
   <location filename="../../ui/results/place_tables.py" />
   <source>Villages by walk to water</source>
   <translation>Poblados por caminata al agua</translation>
  </message>
  <message>
   <location filename="../../ui/results/place_tables.py" />
   <source>Walk (1 is shortest, 4 beyond the limit, 0 no people)</source>
   <translation>Caminata (1 es la más corta, 4 fuera del límite, 0 sin personas)</translation>
  </message>
  <message>
   <location filename="../../ui/results/place_tables.py" />
   <source>Why it is left out</source>
   <translation>Por qué queda fuera</translation>
  </message>
  <message>
   <location filename="../../ui/results/place_tables.py" />
   <source>Sites left out</source>
   <translation>Sitios omitidos</translation>
  </message>
  <message>
   <location filename="../../ui/results/plan_map.py" />
   <source>{plan} (falls short)</source>
   <translation>{plan} (no cumple)</translation>
  </message>
  <message>
   <location filename="../../ui/results/point_styles.py" />
   <source>Up to {time}</source>
   <translation>Hasta {time}</translation>
  </message>
  <message>
   <location filename="../../ui/results/point_styles.py" />
   <source>Beyond the limit of {time}</source>
   <translation>Fuera del límite de {time}</translation>
  </message>
  <message>
   <location filename="../../ui/results/point_styles.py" />
   <source>People not served</source>
   <translation>Personas sin atender</translation>
  </message>
  <message>
   <location filename="../../ui/results/point_styles.py" />
   <source>No people recorded</source>
   <translation>Sin personas registradas</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Risk (unknown: no hazard was given)</source>
   <translation>Riesgo (desconocido: no se indicó amenaza)</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Risk (0 to 1)</source>
   <translation>Riesgo (0 a 1)</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Walking burden (less is better)</source>
   <translation>Esfuerzo a pie (menos es mejor)</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Stands out as</source>
   <translation>Destaca como</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Worst hazard met (0 to 1)</source>
   <translation>Peor amenaza encontrada (0 a 1)</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Falls short</source>
   <translation>No cumple</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>All plans</source>
   <translation>Todos los planes</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Tanks of all plans</source>
   <translation>Tanques de todos los planes</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Leg</source>
   <translation>Etapa</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Times driven</source>
   <translation>Veces recorrida</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>To site (id; -1 is the depot)</source>
   <translation>Al sitio (id; -1 es la base)</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>To</source>
   <translation>Destino</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Unloaded each time (litres)</source>
   <translation>Descarga cada vez (litros)</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Path</source>
   <translation>Trayecto</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Legs of all plans</source>
   <translation>Etapas de todos los planes</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Worst hazard (0 to 1)</source>
   <translation>Peor amenaza (0 a 1)</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Hazard (unknown)</source>
   <translation>Amenaza (desconocida)</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Paths of all plans</source>
   <translation>Trayectos de todos los planes</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Topic</source>
   <translation>Tema</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Note</source>
   <translation>Nota</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Parameter</source>
   <translation>Parámetro</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Value</source>
   <translation>Valor</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Setting</source>
   <translation>Ajuste</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>In words</source>
   <translation>En palabras</translation>
  </message>
  <message>
   <location filename="../../ui/results/result_tables.py" />
   <source>Settings</source>
   <translation>Configuración</translation>
  </message>
  <message>
   <location filename="../../ui/results/route_styles.py" />
   <source>Trucks {numbers}</source>
   <translation>Camiones {numbers}</translation>
  </message>
  <message>
   <location filename="../../ui/results/route_styles.py" />
   <source>{count} trucks</source>
   <translation>{count} camiones</translation>
  </message>
  <message>
   <location filename="../../ui/results/route_tables.py" />
   <source>Trucks on this road</source>
   <translation>Camiones en esta vía</translation>
  </message>
  <message>
   <location filename="../../ui/results/route_tables.py" />
   <source>Number of trucks on this road</source>
   <translation>Número de camiones en esta vía</translation>
  </message>
  <message>
   <location filename="../../ui/results/route_tables.py" />
   <source>Lane on the map</source>
   <translation>Carril en el mapa</translation>
  </message>
  <message>
   <location filename="../../ui/results/route_tables.py" />
   <source>Tours by truck</source>
   <translation>Recorridos por camión</translation>
  </message>
  <message>
   <location filename="../../ui/results/route_tables.py" />
   <source>Roads of {count} trucks or more</source>
   <translation>Vías de {count} camiones o más</translation>
  </message>
  <message>
   <location filename="../../ui/results/route_tables.py" />
   <source>Labelled on the map</source>
   <translation>Etiquetada en el mapa</translation>
  </message>
  <message>
   <location filename="../../ui/results/route_tables.py" />
   <source>Risky roads driven ({hazard} or more)</source>
   <translation>Vías de riesgo recorridas ({hazard} o más)</translation>
  </message>
  <message>
   <location filename="../../ui/results/route_tables.py" />
   <source>Worst road driven ({hazard})</source>
   <translation>Peor vía recorrida ({hazard})</translation>
  </message>
  <message>
   <location filename="../../ui/results/store.py" />
   <source>QGIS cannot open "{table}" in "{file}". Write it again under another name.</source>
   <translation>QGIS no puede abrir "{table}" en "{file}". Escríbalo de nuevo con otro nombre.</translation>
  </message>
  <message>
   <location filename="../../ui/results/store.py" />
   <source>a table could not be made</source>
   <translation>no se pudo crear una tabla</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>Coquimbo flood scenario</source>
   <translation>Escenario de inundación en Coquimbo</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>The real streets and population of Coquimbo and La Serena, Chile. The flood and the depot are invented.</source>
   <translation>Las calles y la población reales de Coquimbo y La Serena, Chile. La inundación y la base son ficticias.</translation>
  </message>
  <message>
   <location filename="../../ui/samples.py" />
   <source>Depot (scenario)</source>
   <translation>Base (escenario)</translation>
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
   <source>The towns of Manabí, Ecuador, after the earthquake of 16 April 2016. The roads are schematic, the depot is invented, and this is not the data of the method's paper.</source>
   <translation>Las localidades de Manabí, Ecuador, tras el sismo del 16 de abril de 2016. Las vías son esquemáticas, la base es ficticia, y no son los datos del artículo del método.</translation>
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
   <source>People still supplied (%)</source>
   <translation>Personas aún abastecidas (%)</translation>
  </message>
  <message>
   <location filename="../../ui/stress/details.py" />
   <source>Sections to list</source>
   <translation>Tramos por mostrar</translation>
  </message>
  <message>
   <location filename="../../ui/stress/details.py" />
   <source>The riskiest stretches. → marks a backup for one direction only. Extra driving is for the busiest trip; each truck's sheet gives its own.</source>
   <translation>Los sectores de mayor riesgo. → marca un respaldo para un solo sentido. El manejo extra es el del viaje más frecuente; la hoja de cada camión da el suyo.</translation>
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
   <source>No.</source>
   <translation>N.º</translation>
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
   <source>People still supplied, however far they walk</source>
   <translation>Personas aún abastecidas, a cualquier distancia</translation>
  </message>
  <message>
   <location filename="../../ui/stress/summary.py" />
   <source>{figure}, if no road fails</source>
   <translation>{figure}, si no falla ninguna vía</translation>
  </message>
  <message>
   <location filename="../../ui/stress/summary.py" />
   <source>Use this for the list of tanks and for the map.</source>
   <translation>Usar esto para la lista de tanques y para el mapa.</translation>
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
   <source>People who depend on it (%)</source>
   <translation>Personas que dependen (%)</translation>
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
   <source>Driving (h)</source>
   <translation>Manejo (h)</translation>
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
   <source>The risk measures compared</source>
   <translation>Comparación de las medidas de riesgo</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>The area was planned once with each measure, and again with safer detours where a measure allows them. Every plan is judged here by the worst hazard that its trucks meet, by walking and by driving, as in Nolz, Semet and Doerner (2011).</source>
   <translation>La zona se planificó una vez con cada medida, y de nuevo con desvíos más seguros donde la medida los admite. Aquí cada plan se juzga por la peor amenaza que encuentran sus camiones, por la caminata y por el manejo, como en Nolz, Semet y Doerner (2011).</translation>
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
   <source>Proved complete</source>
   <translation>Completo, demostrado</translation>
  </message>
  <message>
   <location filename="../../ui/study/page.py" />
   <source>No plan fits the settings</source>
   <translation>Ningún plan cumple la configuración</translation>
  </message>
  <message>
   <location filename="../../ui/study/tables.py" />
   <source>With detours</source>
   <translation>Con desvíos</translation>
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
   <location filename="../../ui/widgets/click.py" />
   <source>That place is off the Earth. Click nearer to your roads.</source>
   <translation>Ese punto está fuera de la Tierra. Haga clic más cerca de sus vías.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/files.py" />
   <source>A new file for each run</source>
   <translation>Un archivo nuevo cada vez</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/layouts.py" />
   <source>{title} (changed)</source>
   <translation>{title} (modificado)</translation>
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
