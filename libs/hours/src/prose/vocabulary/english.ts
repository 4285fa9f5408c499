import type { Vocabulary } from './vocabulary';

export const english: Vocabulary = {
  days: [
    'monday|mondays|mon.|mo.',
    'tuesday|tuesdays|tue.|tues.|tu.',
    'wednesday|wednesdays|wed.|weds.|we.',
    'thursday|thursdays|thu.|thur.|thurs.|th.',
    'friday|fridays|fri.|fr.',
    'saturday|saturdays|sat.|sa.',
    'sunday|sundays|sun.|su.',
  ],
  months: [
    'january|jan.',
    'february|feb.',
    'march|mar.',
    'april|apr.',
    'may.',
    'june|jun.',
    'july|jul.',
    'august|aug.',
    'september|sep.|sept.',
    'october|oct.',
    'november|nov.',
    'december|dec.',
  ],
  monthMayLead: true,
  workingDays: 'weekdays|weekday|m-f',
  weekend: 'weekends|weekend|week-ends',
  everyDay: 'daily|every day|everyday|seven days a week|7 days a week',
  ordinals: ['first', 'second', 'third', 'fourth', 'last'],
  ordinalEndings: 'st|nd|rd|th',
  feasts: {
    '12-24': 'christmas eve',
    '12-25': 'christmas day',
    '12-26': 'boxing day',
    '12-31': "new year's eve",
    '01-01': "new year|new year's|new year's day|new years day",
    '01-06': 'epiphany',
  },
  easter: {
    '-48': 'shrove monday|clean monday',
    '-48,-47': 'shrove monday and tuesday',
    '-47': 'shrove tuesday',
    '-46': 'ash wednesday',
    '-3': 'maundy thursday|holy thursday',
    '-2': 'good friday',
    '-1': 'holy saturday|easter saturday',
    '0': 'easter sunday|easter day',
    '1': 'easter monday',
    '39': 'ascension day|ascension',
    '49': 'whit sunday',
    '50': 'whit monday',
    '60': 'corpus christi',
  },
  durations: { '30': 'half an hour', '60': 'an hour|one hour' },
  roles: {
    to: 'to|through|thru|through to',
    at: 'at',
    from: 'from',
    until: 'until|till|til|up to',
    between: 'between',
    and: 'and|as well as',
    or: 'or',
    open: 'open|opens|opening|opened|we open',
    closed:
      'closed|close|closes|closing|closure|closures|closing days|shut|we close|not open|' +
      'lunch|lunch break|lunchtime|closed for lunch|closed for lunchtime|break for lunch',
    except: 'except|excluding|apart from|but not|except for|with the exception of',
    only: 'only|strictly',
    also: 'also|plus|additionally|in addition',
    otherwise:
      'otherwise|other times|other days|outside these hours|outside these times|' + 'outside of these hours',
    appointment: 'appointment|appointments|appt|by arrangement|prior arrangement|on request only',
    booking: 'booking|bookings|reservation|reservations|book|booked|pre-booking',
    required: 'required|essential|necessary|needed|mandatory|compulsory|must',
    advised:
      'recommended|advised|advisable|preferred|preferably|encouraged|appreciated|optional|' + 'suggested',
    not: 'no|not|without|with or without|none|never|cannot',
    holiday:
      'holidays|public holiday|public holidays|bank holiday|bank holidays|national holidays|' +
      'legal holidays|federal holidays|state holidays|official holidays|statutory holidays|' +
      'regional and national holidays|national and regional holidays|' +
      'public and bank holidays|bank and public holidays|state and federal holidays',
    ofMonth:
      'of the month|of each month|of every month|in the month|in each month|each month|' + 'every month',
    restOfYear: 'rest of the year',
    morning: 'morning|mornings',
    afternoon: 'afternoon|afternoons',
    am: 'am|a.m',
    pm: 'pm|p.m|in the evening',
    noon: 'noon|midday|12 noon',
    hour: "h|hrs|hours|hour|o'clock",
    minute: 'minutes|mins|min',
    lastEntry: 'last entry|last admission|last admissions|last entrance',
    lastOrder:
      'last order|last orders|last request|last requests|last document order|' +
      'last document orders|last orders for documents|last retrieval',
    beforeClosing: 'before closing|before close|before closing time|prior to closing',
    notice: 'in advance|ahead|notice|beforehand',
    period: 'day|days|week|weeks|month|months|working days',
    room:
      'reading room|reading rooms|search room|searchroom|research room|study room|archive|' +
      'archives|record office|consultation|researchers|research',
    service:
      'office|offices|administration|exhibition|exhibitions|gallery|galleries|museum|shop|' +
      'cafe|tours|tour|groups|copying|reprographics|fetched|retrievals|courtyard|garden|' +
      'parking|switchboard|enquiries',
    library: 'library',
    contact: 'telephone|phone|tel|email|e-mail|call|contact|online|phones|helpline|hotline',
    vague:
      'spring|autumn|school holidays|term|term time|termtime|semester|vacation|vacations|' +
      'fortnightly|alternate|every other|every second|evening|evenings|easter|carnival|ramadan|' +
      'thanksgiving|further notice|temporarily|vary|varies|irregular|shorter hours|reduced hours|' +
      'extended hours|late opening|suspended|seasonal|monthly|unavailable|inaccessible|' +
      'christmas holidays|christmas period',
    halfMonth: 'fortnight|half',
    occasion: 'summer|winter|stocktaking',
    christmas: 'christmas',
    hedge:
      'usually|normally|generally|sometimes|occasionally|often|mostly|typically|' +
      'approximately|approx|around|about|may be|may close|might|when|if|unless|subject to|' +
      'depending|formerly|previously|were|was',
    filler:
      "the|on|in|of|is|are|be|will|we are|we're|we will|we remain|our|it|by|upon|prior|advance|for|" +
      'with|but|every|each|all|all day|all year|all year round|year-round|throughout|during|times|' +
      'opening hours|opening times|hours of opening|public|to the public|annual|annually|inclusive|' +
      'month of|months of|please|visit|visits|visitors|access|available|regular|then|again|at least|' +
      "'s|a seat|a place|a desk|a table|your seat|your place|your visit|seats|you",
  },
  remarks: {
    upheaval:
      'we are moving|is moving|are moving|moving to|has moved|have moved|being moved|the move|' +
      'our move|relocat*|refurbish*|renovat*|redevelop*|building work*|construction work*|' +
      'repair work*|due to works|flood*|fire damage|asbestos|reopen*|re open*|no longer exist*',
    halted:
      'suspend*|suspension|ceased|discontinued|halted|paused|on hold|cancelled|canceled|unavailable|' +
      'inaccessible|impossible|off limits|out of use|out of service|not possible|staff only|' +
      'mail only|email only|post only|online only|remote* only|enquiries only|writing only|' +
      'only by email|only by post|only in writing|only remote*|only online',
    denial: 'no|not|cannot|t|unable|never|nobody|neither|stopped|prohibited|barred|restricted',
    visiting:
      'visit*|public|access*|reading room*|search room*|searchroom*|research*|reader*|service*|' +
      'walk in*|drop in*|in person|on site|onsite|consult*|admit*|admission*|entry|enter|receiv*|' +
      'welcom*|appointments|bookings|archive*|building|collections|records|operat*|users',
    aside:
      'pen|pens|ink|food|drink*|eat*|smok*|bag|bags|coats|dogs|pets|flash|photo*|camera*|copy*|' +
      'copies|scan*|parking|car park|lift|elevator|wheelchair*|disabled|step free|toilet*|wifi|' +
      'wi fi|internet|cafe|shop|locker*|fee|fees|charge*|loan*|lend*|lent|children|mobile*|need|' +
      'needed|necessary|required',
    arranging:
      'contact*|arrang*|write to|call ahead|call us|phone ahead|email us|get in touch|let us know|' +
      'notify',
  },
};
