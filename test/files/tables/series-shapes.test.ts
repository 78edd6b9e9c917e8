import { describe, it } from 'vitest';
import { demand, expectDay, german, hourly, lines, periods, range, series, two } from './tables';

const stamped = (format, separator = ',', value = String) =>
  periods({}, (start, power) => `${start.toFormat(format)}${separator}${value(power)}`);
const iso = stamped('yyyy-MM-dd HH:mm');
const clean = lines('Time,Load', iso);
const utf16 = Buffer.from(`\ufeff${clean.replaceAll(',', '\t').replaceAll('\n', '\r\n')}`, 'utf16le');

describe('one dated day of hours reads the same', () => {
  it.each(
    Object.entries({
      clean,
      'byte-order mark': `\ufeff${clean}`,
      'UTF-16 with tabs': utf16,
      'Windows-1254': Buffer.from(lines('Tarih;Y\xfck Plan\xfd', stamped('dd.MM.yyyy HH:mm', ';', german)), 'latin1'),
      'old Mac line ends': clean.replaceAll('\n', '\r'),
      'separator hint': `sep=;\n${clean.replaceAll(',', ';')}`,
      pipes: lines('Time|Load', stamped('yyyy-MM-dd HH:mm', '|', german)),
      spaces: lines('Time Load', stamped('yyyy-MM-dd HH:mm', ' ')),
      'aligned text with decimal commas': lines(
        'Date        Hour   System load',
        stamped('dd.MM.yyyy   HH:mm', '  ', german),
      ),
      'quoted thousands after a space': lines(
        'Time, Load',
        stamped('M/d/yyyy H:mm', ', ', (power) => `"${power.toLocaleString('en-US')}"`),
      ),
      'spaces between thousands': lines(
        'Heure;Consommation',
        stamped('dd/MM/yyyy HH:mm', ';', (power) => power.toLocaleString('fr-FR')),
      ),
      'no header': lines(iso),
      'title, empty rows and a footer': lines(
        'Forecast, north',
        'Created 2026-01-13 15:00',
        '',
        'TIME,LOAD',
        iso.slice(0, 5),
        '',
        ',',
        iso.slice(5),
        'Total,30744',
        'Source: invented',
      ),
      'details above the table': lines(
        'Plant;North',
        'Version;3',
        'Date;13.01.2026',
        'Time;Load',
        stamped('dd.MM.yyyy HH:mm', ';'),
      ),
      'a row of units': lines(
        'Time,Load',
        '-,kW',
        stamped('yyyy-MM-dd HH:mm', ',', (power) => power * 1000),
      ),
      'kW in the header': lines(
        'time,load_kw',
        stamped('yyyy-MM-dd HH:mm', ',', (power) => power * 1000),
      ),
      'units in the cells': lines(
        'Time,Load',
        stamped('yyyy-MM-dd HH:mm', ',', (power) => `${power / 1000} GW`),
      ),
      'AM and PM': lines('Time,Load', stamped('M/d/yyyy h:mm:ss a')),
      'month names': lines('Start date;Load', stamped('LLL d, yyyy h:mm a', ';')),
      'weekday and two-digit year': lines('Time,Load', stamped('ccc dd-LLL-yy HH:mm')),
      'compact stamps': lines('When,Load', stamped('yyyyMMddHHmm')),
      'date and hour apart': lines('Date,Time,Load', stamped('yyyy/MM/dd,H:mm')),
      'year, month, day and period': lines(
        'Year,Month,Day,Period,1',
        hourly((hour, power) => `2026,1,14,${hour + 1},${power}`),
      ),
      'hours 1 to 24': lines(
        '\\\\Report,,',
        'Date,Hour,Demand',
        hourly((hour, power) => `2026-01-14,${hour + 1},${power}`),
      ),
      'hours 0 to 23': lines(
        'Date,Hour,Demand',
        hourly((hour, power) => `20260114,${hour},${power}`),
      ),
      'dates at midnight beside hours': lines(
        'Date,HE,MW',
        hourly((hour, power) => `1/14/2026 12:00:00 AM,${hour + 1},${power}`),
      ),
      'a date typed once': lines(
        'Date,Hour,MW',
        hourly((hour, power) => `${hour ? '' : '2026-01-14'},${hour + 1},${power}`),
      ),
      'dates alone': lines(
        'Date,MW',
        hourly((_, power) => `2026-01-14,${power}`),
      ),
      'hours as 0100 to 2400': lines(
        'Date,Time,MW',
        hourly((hour, power) => `2026-01-14,${hour + 1}00,${power}`),
      ),
      'hours as 1.00': lines(
        'Date;Time;MW',
        hourly((hour, power) => `14.1.2026;${hour}.00;${power}`),
      ),
      '24:00': lines(
        'Time,Load',
        hourly((hour, power) => `2026-01-14 ${two(hour + 1)}:00,${power}`),
      ),
      'ends that run to the next midnight': lines(
        'REGION,SETTLEMENTDATE,TOTALDEMAND,RRP',
        periods({}, (_, power, end) => `N1,${end.toFormat('yyyy/MM/dd HH:mm:ss')},${power},41.5`),
      ),
      'ends with midnight on the same date': lines(
        'Date,Time,Load',
        hourly((hour, power) => `2026-01-14,${two((hour + 1) % 24)}:00,${power}`),
      ),
      intervals: lines(
        'MTU,Load',
        periods(
          {},
          (start, power, end) => `${start.toFormat('dd.MM.yyyy HH:mm')} - ${end.toFormat('dd.MM.yyyy HH:mm')},${power}`,
        ),
      ),
      'intervals without spaces': lines(
        'Time,Load',
        periods({}, (start, power, end) => `${start.toFormat('yyyy-MM-dd HH:mm')}-${end.toFormat('HH:mm')},${power}`),
      ),
      'intervals to :59': lines(
        'Date,Time,Load',
        hourly((hour, power) => `2026-01-14,${two(hour)}:00-${two(hour)}:59,${power}`),
      ),
      'hour ranges under no name': lines(
        ';Hours;SYS',
        hourly((hour, power) => `14-01-2026;${two(hour)}\u00a0-\u00a0${two((hour + 1) % 24)};${german(power)}`),
      ),
      'start and end columns': lines(
        'Datum;Anfang;Ende;Netzlast [MWh]',
        periods(
          {},
          (start, power, end) => `${start.toFormat('dd.MM.yyyy;HH:mm')};${end.toFormat('HH:mm')};${german(power)}`,
        ),
      ),
      'newest first': lines('Time,Load', [...iso].reverse()),
      shuffled: lines(
        'Time,Load',
        range(24).map((index) => iso[(index * 7) % 24]),
      ),
      'serial dates': lines(
        'Date,Load',
        hourly((hour, power) => `${(46036 + hour / 24).toFixed(6)},${power}`),
      ),
      'an index, an id and a temperature beside it': lines(
        ',Time,PTID,Temperature,Load',
        iso.map((line, index) => `${index},${line.replace(',', ',617,4.5,')}`),
      ),
      'a title whose words look like a zone and a unit': lines('Wet season, 2 x 9 GW', 'Time,Load', iso),
      'hours across, last first': lines(
        `${hourly((hour) => `H${24 - hour}`)},Date`,
        `${demand(24).reverse()},2026-01-14`,
      ),
      'hours across': lines(`Date,${hourly((hour) => hour + 1)},Total`, `2026-01-14,${demand(24)},30744`),
      'hour-ending columns with a spare 25th': lines(
        `Date,${range(25).map((hour) => `HE${two(hour + 1)}`)}`,
        `2026-01-14,${demand(24)},`,
      ),
      'clock times across, dated by the title': lines(
        'Forecast for 14 January 2026',
        `Series,${hourly((hour) => `${hour}:00`)}`,
        `Load,${demand(24)}`,
        `Price,${demand(24, 50)}`,
      ),
    }),
  )('%s', (_, file) => expectDay(series(file), '2026-01-14T00:00:00'));

  it.each(
    Object.entries({
      'ISO offsets': lines(
        'datetime,value',
        periods({ zone: 'America/New_York' }, (start, power) => `${start.toISO()},${power}`),
      ),
      'short offsets': lines(
        'datetime,value',
        periods({ zone: 'America/New_York' }, (start, power) => `${start.toFormat('yyyy-MM-dd HH:mmZZ')},${power}`),
      ),
      'a column of zone marks': lines('Time Stamp,Time Zone,Load', stamped("MM/dd/yyyy HH:mm:ss,'EST'")),
      'UTC beside local time': lines(
        'datetime_beginning_utc,datetime_beginning_ept,mw',
        periods(
          { zone: 'America/New_York' },
          (start, power) =>
            `${start.toUTC().toFormat('M/d/yyyy h:mm a')},${start.toFormat('M/d/yyyy h:mm a')},${power}`,
        ),
      ),
    }),
  )('with its offset from %s', (_, file) => expectDay(series(file), '2026-01-14T00:00:00-05:00'));
});

describe('one undated day reads the same', () => {
  it.each(
    Object.entries({
      'a bare column': lines(demand(24)),
      'a bare column with decimal commas': lines(demand(24).map((power) => String(power).replace('.', ','))),
      'a bare column with thousands marks': lines(
        'Load',
        demand(24).map((power) => power.toLocaleString('en-US')),
      ),
      'a bare column with an empty row and a total': lines('MW', demand(12), '', demand(12, 12), '30744'),
      'a bare row': demand(24).join('\t'),
      'hours and values without names': lines(hourly((hour, power) => `${hour + 1},${power}`)),
      'labelled hours': lines(
        'Saat;Yük',
        hourly((hour, power) => `H${hour + 1};${power}`),
      ),
      'clock times': lines(
        'Time\tMW',
        hourly((hour, power) => `${hour}:00\t${power}`),
      ),
      'clock times from 01:00 round to 00:00': lines(hourly((hour, power) => `${two((hour + 1) % 24)}:00,${power}`)),
      '1 AM to 12 AM': lines(
        'Hour ending,MW',
        periods({}, (_, power, end) => `${end.toFormat('h a')},${power}`),
      ),
      'hours across': lines(`Hour,${hourly((hour) => hour + 1)}`, `Load (MW),${demand(24)}`),
    }),
  )('%s', (_, file) => {
    expectDay(series(file), undefined);
    expectDay(series(file, { day: '2026-01-14', timeZone: 'Europe/Istanbul' }), '2026-01-14T00:00:00+03:00');
  });
});
