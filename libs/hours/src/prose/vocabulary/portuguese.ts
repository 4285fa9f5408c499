import type { Vocabulary } from './vocabulary';

export const portuguese: Vocabulary = {
  days: [
    'segunda|segundas|seg.|2ª|2.ª|2ªs',
    'terça|terças|ter.|3ª|3.ª|3ªs',
    'quarta|quartas|qua.|4ª|4.ª|4ªs',
    'quinta|quintas|qui.|5ª|5.ª|5ªs',
    'sexta|sextas|sex.|6ª|6.ª|6ªs',
    'sábado|sábados|sáb.',
    'domingo|domingos|dom.',
  ],
  months: [
    'janeiro|jan.',
    'fevereiro|fev.',
    'março|mar.',
    'abril|abr.',
    'maio',
    'junho|jun.',
    'julho|jul.',
    'agosto|ago.',
    'setembro|set.',
    'outubro|out.',
    'novembro|nov.',
    'dezembro|dez.',
  ],
  workingDays: 'dias úteis|dias de semana',
  weekend: 'fim de semana|fins de semana|fim-de-semana|fins-de-semana|finais de semana',
  everyDay: 'todos os dias|diariamente',
  ordinals: ['primeiro|primeira|primeiros', 'segundo', 'terceiro|terceira', 'quarto', 'último|última'],
  ordinalEndings: 'º',
  feasts: {
    '12-24': 'véspera de natal',
    '12-25': 'dia de natal',
    '12-31': 'véspera de ano novo',
    '01-01': 'ano novo',
  },
  easter: {
    '-47': 'terça-feira de carnaval|terça de carnaval',
    '-46': 'quarta-feira de cinzas',
    '-3': 'quinta-feira santa',
    '-2': 'sexta-feira santa|sexta-feira da paixão',
    '-1': 'sábado de aleluia|sábado santo',
    '0': 'domingo de páscoa',
    '1': 'segunda-feira de páscoa',
    '60': 'corpo de deus|corpus christi',
  },
  durations: { '30': 'meia hora', '60': 'uma hora' },
  roles: {
    to: 'ao',
    at: 'a|às',
    from: 'desde|a partir de|a partir das',
    until: 'até|até ao',
    between: 'entre',
    and: 'e|bem como',
    or: 'ou',
    open: 'aberto|aberta|abre|abertura|funciona',
    closed:
      'encerrado|encerrada|encerra|encerramento|fechado|fechada|fecha|fecho|fechamento|' +
      'dias de encerramento|pausa|intervalo|almoço|encerra para almoço|fechado para almoço|' +
      'pausa para almoço|intervalo para almoço',
    except: 'exceto|excepto|salvo|com exceção',
    only: 'só|somente|apenas|exclusivamente',
    also: 'também',
    otherwise: 'fora deste horário|outros dias|outros horários|restantes dias',
    appointment: 'marcação|agendamento|hora marcada',
    booking: 'reserva|reservar|agendar',
    required: 'obrigatória|obrigatório|necessária|necessário',
    advised:
      'recomendada|recomendado|recomenda|recomendável|aconselhável|aconselha|' +
      'preferencialmente|de preferência',
    not: 'sem|com ou sem|não|nenhum|nunca',
    holiday:
      'feriados|feriado|feriados nacionais|feriados regionais e nacionais|' +
      'feriados nacionais e municipais',
    ofMonth: 'do mês|de cada mês',
    restOfYear: 'resto do ano',
    morning: 'manhã|manhãs',
    afternoon: 'tarde|tardes|à tarde',
    noon: 'meio-dia',
    hour: 'h|hs|horas|hora',
    minute: 'minutos|min',
    lastEntry: 'última entrada|última admissão|entrada até',
    lastOrder: 'último pedido|últimos pedidos|última requisição|pedidos até|requisições até',
    beforeClosing: 'antes do encerramento|antes do fecho|antes do fechamento',
    notice: 'de antecedência',
    period: 'semana|semanas|mês|meses',
    room: 'sala de leitura|sala de consulta|sala de pesquisa|sala|arquivo|consulta|consultas',
    service:
      'secretaria|escritório|administração|administrativos|exposição|exposições|museu|loja|' +
      'grupos|visitas guiadas|reprografia',
    library: 'biblioteca',
    contact: 'telefone|tel|email|e-mail|online',
    vague:
      'inverno|recesso|páscoa|carnaval|semana santa|pontos facultativos|letivo|alternados|' +
      'novo aviso|temporariamente|horário reduzido|variável|noite',
    halfMonth: 'quinzena',
    dayWord: 'dia|dias',
    occasion: 'verão|férias|feriado municipal',
    christmas: 'natal',
    hedge: 'normalmente|geralmente|habitualmente|às vezes|cerca de|aproximadamente|conforme|' + 'quando|pode',
    filler:
      'feira|feiras|-feira|-feiras|o|os|aos|de|do|da|dos|das|em|no|na|nos|nas|por|com|para|está|se|' +
      'mas|cada|todos|todas|todas as|todo o ano|horário|horários|funcionamento|atendimento|' +
      'ao público|anual|inclusive|mês de|meses de|durante|mediante|sob|prévia|prévio|acesso|' +
      'sem interrupção|lugar|um lugar',
  },
  remarks: {
    upheaval:
      'em obras|para obras|por obras|de obras|a obras|reforma|remodelação|requalificação|mudança|' +
      'inundação|incêndio|reabertura|reabr*',
    halted:
      'suspens*|interromp*|interdit*|desativad*|cessou|impossível|inacessíve*|indisponíve*|' +
      'fora de serviço|não é possível|sem atendimento|sem acesso|apenas por|somente por|' +
      'exclusivamente remot*',
    denial: 'não|nenhum*|nunca|nem|proibid*|vedad*|deixou de',
    visiting:
      'visit*|público|acess*|sala|serviço*|consult*|investigador*|pesquisador*|leitor*|utilizador*|' +
      'atend*|presencia*|receb*|arquivo|entrada',
    aside:
      'caneta*|comida|comer|bebida*|fumar|mala*|mochila*|cães|flash|foto*|cópia*|reprografia|' +
      'estacionamento|elevador|cadeira de rodas|mobilidade|wifi|internet|cacifo*|taxa*|custo*|' +
      'empréstimo*|necessári*|precis*|obrigatóri*|marcação|agendamento',
    arranging: 'contact*|contat*|combin*|marcar|avis*|ligue|escrev*',
  },
};
