import fc from 'fast-check'
import { DateTime } from 'luxon'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { parseDate } from './parse-date'
import { seeded } from './testing/read'

afterEach(() => vi.unstubAllEnvs())

describe('parseDate', () => {
  it.each([
    ...['2021-03-05', '2021/3/5', '2021.03.05', '20210305', '2021年3月5日', '2021-Mar-05', '2021–03–05'],
    ...[
      'March 5, 2021',
      'mar. 5th 2021',
      '5 March 2021',
      '5th of March, 2021',
      '05-Mar-2021',
      'Friday, March 5, 2021',
    ],
  ])('reads %s as 5 March', (written) => {
    expect(parseDate(written, 'UTC')).toEqual({ date: '2021-03-05T00:00:00Z' })
  })

  it.each([
    ['2019-02-23 09:30:00', '2019-02-23T09:30:00Z'],
    ['2019-01-17 10:54 +1100', '2019-01-16T23:54:00Z'],
    ['2019-01-17T10:54:01.123-05:30', '2019-01-17T16:24:01Z'],
    ['2019-01-17t10:54:00z', '2019-01-17T10:54:00Z'],
    ['2019-01-17 10:54:00 +800', '2019-01-17T02:54:00Z'],
    ['2019-01-17 10:54:00 +11', '2019-01-16T23:54:00Z'],
    ['2019-01-17 10:54:00 +0000 UTC', '2019-01-17T10:54:00Z'],
    ['2019-01-17 +0100', '2019-01-16T23:00:00Z'],
    ['2019-01-17 24:00', '2019-01-18T00:00:00Z'],
    ['Thu, 17 Jan 2019 10:54:00 PST', '2019-01-17T18:54:00Z'],
    ['Thu Jan 17 2019 10:54:00 GMT+0100 (Central European Standard Time)', '2019-01-17T09:54:00Z'],
    ['Thu Jan 17 10:54:00 CET 2019', '2019-01-17T09:54:00Z'],
    ['January 17, 2019 at 12:05 a.m.', '2019-01-17T00:05:00Z'],
    ['Sept 1, 2019, 3pm', '2019-09-01T15:00:00Z'],
    ['17/01/2019', '2019-01-17T00:00:00Z'],
    ['1/17/2019', '2019-01-17T00:00:00Z'],
    ['2024-02-29', '2024-02-29T00:00:00Z'],
  ])('reads %s', (written, date) => expect(parseDate(written, 'UTC')).toEqual({ date }))

  it.each([
    ['2022-03-01', 'Australia/Sydney', '2022-03-01T00:00:00+11:00'],
    ['2020-05-02 20:00 +0000', 'Australia/Sydney', '2020-05-03T06:00:00+10:00'],
    ['2022-03-01', 'America/St_Johns', '2022-03-01T00:00:00-03:30'],
    // Clocks skipped this midnight, and showed this 02:30 twice.
    ['2018-11-04', 'America/Sao_Paulo', '2018-11-04T01:00:00-02:00'],
    ['2021-10-31 02:30', 'Europe/Berlin', '2021-10-31T02:30:00+02:00'],
    ['1859-11-24', 'Europe/London', '1859-11-24T00:00:00Z'],
  ])('puts %s in %s whatever the zone of the machine', (written, timezone, date) => {
    for (const machine of ['America/Denver', 'Pacific/Kiritimati']) {
      vi.stubEnv('TZ', machine)
      expect(parseDate(written, timezone)).toEqual({ date })
    }
  })

  it.each([
    ['03/04/2024', 'could be 3 April or 4 March', '2024-04-03 or 2024-03-04'],
    ['2023-02-30', 'February 2023 has 28 days', 'a day that exists'],
    ['2023-13-01', 'no month 13', 'year-month-day'],
    ['March 2021', 'names no day', 'year-month-day'],
    ['2021', 'names no day', 'year-month-day'],
    ['21-03-05', 'four-digit year', 'year-month-day'],
    ['2021-03-05 25:00', 'no day has that time', '23:59'],
    ['2021-03-05 10:00 IST', '"IST" is not a time zone', '+0530'],
    ['9999-12-31 23:00 -1200', 'after the year 9999', 'year-month-day'],
    ['yesterday', 'not in a form', 'year-month-day'],
  ])('refuses %s', (written, cause, hint) => {
    expect(parseDate(written, 'UTC')).toEqual({
      date: null,
      cause: expect.stringContaining(cause),
      hint: expect.stringContaining(hint),
    })
  })

  it('agrees with Luxon on any moment, zone and spelling', () => {
    const zones = fc.constantFrom(
      'UTC',
      'Europe/Berlin',
      'America/Sao_Paulo',
      'Asia/Kathmandu',
      'Australia/Lord_Howe',
    )
    const formats = fc.constantFrom(
      "yyyy-MM-dd'T'HH:mm:ssZZ",
      'EEE, d MMM yyyy HH:mm:ss ZZZ',
      'MMMM d, yyyy h:mm:ss a ZZ',
    )
    fc.assert(
      fc.property(
        fc.integer({ min: 0, max: 2e9 }),
        zones,
        zones,
        formats,
        (seconds, zone, siteZone, format) => {
          const moment = DateTime.fromSeconds(seconds, { zone, locale: 'en-US' })
          const expected = moment.setZone(siteZone).toISO({ suppressMilliseconds: true })
          expect(parseDate(moment.toFormat(format), siteZone).date).toBe(expected)
          const day = moment.toISODate()!
          expect(parseDate(day, zone).date?.slice(0, 10)).toBe(day)
        },
      ),
      seeded,
    )
  })

  it('gives a real date or a cause for any text', () => {
    const piece = fc.constantFrom(...'2024 0 1 12 31 99 - / : T Z + pm May UTC ,'.split(' '), ' ')
    fc.assert(
      fc.property(fc.string({ unit: piece, maxLength: 12 }), (written) => {
        const parsed = parseDate(written, 'Asia/Tokyo')
        expect(parsed.date === null ? parsed.cause !== '' : Date.parse(parsed.date) < Infinity).toBe(true)
      }),
      seeded,
    )
  })
})
