import type { Vocabulary } from './vocabulary';

export const spanish: Vocabulary = {
  days: [
    'lunes|lun.|lu.',
    'martes|mar.|ma.',
    'miércoles|mié.|mi.',
    'jueves|jue.|ju.',
    'viernes|vie.|vi.',
    'sábado|sábados|sáb.|sa.',
    'domingo|domingos|dom.|do.',
  ],
  months: [
    'enero|ene.',
    'febrero|feb.',
    'marzo',
    'abril|abr.',
    'mayo',
    'junio|jun.',
    'julio|jul.',
    'agosto|ago.',
    'septiembre|setiembre|sept.|sep.',
    'octubre|oct.',
    'noviembre|nov.',
    'diciembre|dic.',
  ],
  workingDays: 'entre semana|l-v|l a v',
  weekend: 'fin de semana|fines de semana',
  everyDay: 'todos los días|diariamente',
  ordinals: [
    'primer|primero|primera|primeros',
    'segundo|segunda|segundos',
    'tercer|tercero|terceros',
    'cuarto|cuartos',
    'último|últimos',
  ],
  ordinalEndings: 'er|º',
  feasts: {
    '12-24': 'nochebuena',
    '12-25': 'día de navidad',
    '12-31': 'nochevieja',
    '01-01': 'año nuevo',
    '01-06': 'reyes|día de reyes',
  },
  easter: {
    '-47': 'martes de carnaval',
    '-46': 'miércoles de ceniza',
    '-3': 'jueves santo',
    '-3,-2': 'jueves y viernes santo|jueves y viernes santos',
    '-2': 'viernes santo',
    '-1': 'sábado santo',
    '0': 'domingo de pascua|domingo de resurrección',
    '1': 'lunes de pascua',
    '60': 'corpus christi|corpus',
  },
  durations: { '30': 'media hora', '60': 'una hora' },
  roles: {
    to: 'al',
    at: 'a',
    from: 'desde|a partir de|a partir del',
    until: 'hasta',
    between: 'entre',
    and: 'y|e|así como',
    or: 'o',
    open: 'abierto|abierta|abiertos|abre|abrimos|apertura',
    closed:
      'cerrado|cerrada|cerrados|cierra|cerramos|cierre|días de cierre|periodos de cierre|' + 'pausa|descanso',
    except: 'excepto|salvo|menos|a excepción de',
    only: 'solo|solamente|únicamente|exclusivamente',
    also: 'también|además',
    otherwise: 'fuera de este horario|resto de días|otros días|otros horarios',
    appointment: 'cita|cita previa|previa cita',
    booking: 'reserva|reservar',
    required: 'obligatoria|obligatorio|necesaria|necesario|imprescindible|requiere',
    advised: 'recomienda|recomendable|recomendada|aconseja|aconsejable|preferiblemente|' + 'preferentemente',
    not: 'sin|con o sin|no|ninguno|nunca',
    holiday:
      'festivos|festivo|días festivos|feriados|días feriados|festivos nacionales y locales|' +
      'festivos nacionales|fiestas nacionales',
    ofMonth: 'del mes|de cada mes|de mes',
    restOfYear: 'resto del año',
    morning: 'mañana|mañanas',
    afternoon: 'tarde|tardes',
    am: 'am|a.m',
    pm: 'pm|p.m',
    noon: 'mediodía',
    hour: 'h|hs|hrs|horas|hora',
    minute: 'minutos|min',
    lastEntry: 'última entrada|último acceso|entrada hasta',
    lastOrder: 'última petición|último pedido|última solicitud|peticiones hasta|pedidos hasta',
    beforeClosing: 'antes del cierre|antes de cerrar',
    notice: 'de antelación|de anticipación',
    period: 'semana|semanas|mes|meses',
    room: 'sala|sala de lectura|sala de consulta|sala de investigación|archivo|consulta|' + 'investigadores',
    service:
      'oficina|oficinas|administración|secretaría|registro|exposición|exposiciones|galerías|' +
      'museo|tienda|patio|grupos|visitas guiadas|reprografía|atención telefónica',
    library: 'biblioteca',
    contact: 'teléfono|tel|correo|llamando|en línea',
    vague:
      'invierno|semana santa|navidades|pascua|carnaval|puentes|lectivo|alternos|nuevo aviso|' +
      'temporalmente|horario reducido|variable|noche|laborables',
    halfMonth: 'quincena',
    dayWord: 'día|días',
    occasion: 'verano|estival|vacaciones|fiesta local|fiesta patronal',
    christmas: 'navidad',
    hedge: 'normalmente|generalmente|habitualmente|suele|a veces|aproximadamente|según|si|cuando|' + 'puede',
    filler:
      'el|la|los|las|de|del|en|por|con|para|es|está|se|permanece|permanecerá|pero|cada|todos|' +
      'todo el año|todo el día|horario|horarios|horario de apertura|atención|al público|anual|' +
      'inclusive|ambos|mes de|meses de|durante|ininterrumpido|ininterrumpidamente|previa|mediante|' +
      'pedir|solicitar|acceso|plaza|puesto|un puesto',
  },
  remarks: {
    upheaval:
      'por obras|en obras|las obras|obras de reforma|reforma*|remodelación|rehabilitación|traslad*|' +
      'mudanza|inundación|incendio|reapertura|reabr*',
    halted:
      'suspend*|suspensión|clausur*|interrumpid*|cesado|imposible|inaccesible*|inhabilitad*|' +
      'fuera de servicio|no es posible|sin servicio|sin atención|sin acceso|solo por correo|' +
      'únicamente por correo|solo a distancia',
    denial: 'no|ningún|ninguna|nunca|ni|prohibid*|dejado de',
    visiting:
      'visit*|público|acces*|acced*|sala|salas|servicio*|consult*|investigador*|usuario*|atención|' +
      'atiend*|atend*|presencial*|recib*|archivo|entrada',
    aside:
      'bolígrafo*|tinta|comida|comer|bebida*|fumar|bolso*|mochila*|perro*|flash|foto*|copia*|' +
      'reprografía|aparcamiento|ascensor|silla de ruedas|movilidad|aseo*|wifi|internet|taquilla*|' +
      'tasa*|coste|préstamo*|necesari*|necesita|requiere|obligatori*|hace falta',
    arranging: 'contact*|concert*|avis*|llam*|escrib*',
  },
};
