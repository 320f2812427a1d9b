/** The Datafaker expressions that Flink examples use, by lower-case name without underscores. */
import type { Faker } from '@faker-js/faker';
import { dateFormatter } from '../../expressions/dates/format-pattern';
import { DAY, HOUR, MINUTE, SECOND } from '../../values/calendar';
import { UnplacedError } from '../../values/fault';
import { parseTimestamp } from '../../values/parse-text';
import { pick, type Random, uuid, wholeBetween } from './field-maker';

/** Text, or an instant for the date expressions. */
export type Faked = string | { instant: number };
export type Provider = (now: number) => Faked;

const TIME_UNITS = new Map(
  Object.entries({
    NANOSECONDS: 1e-6,
    MICROSECONDS: 1e-3,
    MILLISECONDS: 1,
    SECONDS: SECOND,
    MINUTES: MINUTE,
    HOURS: HOUR,
    DAYS: DAY,
  }),
);
const YEAR = 365.25 * DAY;
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

function numbers(args: string[], count: number): number[] {
  const values = args.map((text) => (text.trim() === '' ? NaN : Number(text)));
  if (values.length === count && values.every((value) => Math.abs(value) <= 2 ** 63)) return values;
  throw new UnplacedError(`It takes ${count} ${count === 1 ? 'number' : 'numbers'} in quotes.`, 'invalid');
}

/** `'15','SECONDS'` is at most 15 s away; `'15','5','SECONDS'` is also at least 5 s away. A pattern may follow. */
function offsetProvider(args: string[], direction: number, random: Random, zone: string): Provider {
  const unitAt = args.findIndex((text) => TIME_UNITS.has(text.toUpperCase()));
  const unit = TIME_UNITS.get(args[unitAt]?.toUpperCase());
  if (!unit || unitAt < 1 || unitAt > 2)
    throw new UnplacedError("It takes an amount and a unit, as in '15','SECONDS'.", 'invalid');
  const [most, least = 0] = numbers(args.slice(0, unitAt), unitAt).map((amount) => Math.floor(amount * unit));
  if (least > most || most > 1000 * YEAR)
    throw new UnplacedError('The larger amount comes first, and is at most 1,000 years.', 'invalid');
  const at = (now: number): number => now + direction * wholeBetween(random, Math.min(least + 1, most), most);
  const pattern = args.at(unitAt + 1);
  if (pattern === undefined) return (now) => ({ instant: at(now) });
  const format = dateFormatter(pattern, 'modern');
  return (now) => format(at(now), 0, zone);
}

function betweenProvider(args: string[], random: Random): Provider {
  const [from, to] = args.map((text) => parseTimestamp(text)?.millis);
  if (from === undefined || to === undefined)
    throw new UnplacedError("It takes two times such as '2024-01-01 00:00:00'.", 'invalid');
  return () => ({ instant: from + Math.floor(random() * (to - from)) });
}

function filledIn(template: string, marks: RegExp, random: Random): Provider {
  return () => template.replace(marks, (mark) => pick(random, mark === '#' ? '0123456789' : LETTERS));
}

function numberProvider(name: string, args: string[], random: Random): Provider | undefined {
  const between =
    (least: number, most: number): Provider =>
    () =>
      String(BigInt(wholeBetween(random, least, Math.max(least, most))));
  const digitCount = (): number => Math.max(1, Math.min(15, numbers(args.slice(0, 1), 1)[0]));
  switch (name) {
    case 'number.numberbetween': {
      const [least, end] = numbers(args, 2)
        .map(Math.floor)
        .sort((a, b) => a - b);
      return between(least, end - 1);
    }
    case 'number.randomdouble': {
      const [decimals, least, most] = numbers(args, 3);
      return () => (least + random() * (most - least)).toFixed(Math.max(0, Math.min(20, decimals)));
    }
    case 'number.digit':
    case 'number.randomdigit':
      return between(0, 9);
    case 'number.randomdigitnotzero':
      return between(1, 9);
    case 'number.positive':
      return between(1, 2 ** 31 - 1);
    case 'number.negative':
      return between(-(2 ** 31), -1);
    case 'number.digits':
      return filledIn('#'.repeat(digitCount()), /#/g, random);
    case 'number.randomnumber':
      return args.length === 0
        ? between(0, 999_999_999)
        : between(args[1] === 'true' ? 10 ** (digitCount() - 1) : 0, 10 ** digitCount() - 1);
    case 'commerce.price': {
      const [least, most] = args.length > 0 ? numbers(args, 2) : [0, 100];
      return () => (least + random() * (most - least)).toFixed(2);
    }
  }
  return undefined;
}

/** Those that need no word lists. */
export function plainProvider(name: string, args: string[], random: Random, zone: string): Provider | undefined {
  switch (name.replace(/^timeanddate\./, 'date.')) {
    case 'date.past':
      return offsetProvider(args, -1, random, zone);
    case 'date.future':
      return offsetProvider(args, 1, random, zone);
    case 'date.between':
      return betweenProvider(args, random);
    case 'date.birthday': {
      const [youngest, oldest] = args.length > 0 ? numbers(args, 2) : [18, 65];
      return offsetProvider([String(oldest * 365), String(youngest * 365), 'DAYS'], -1, random, zone);
    }
    case 'options.option':
      if (args.length === 0) throw new UnplacedError('It takes at least one value in quotes.', 'invalid');
      return () => pick(random, args);
    case 'numerify':
      return filledIn(args[0] ?? '', /#/g, random);
    case 'letterify':
      return filledIn(args[0] ?? '', /\?/g, random);
    case 'bothify':
      return filledIn(args[0] ?? '', /[#?]/g, random);
    case 'bool.bool':
      return () => String(random() < 0.5);
    case 'internet.uuid':
    case 'internet.uuidv4':
      return () => uuid(random);
    case 'idnumber.valid':
      return filledIn('###-##-####', /#/g, random);
    default:
      return numberProvider(name, args, random);
  }
}

const FROM_WORD_LISTS: [names: string, make: (faker: Faker) => string | number][] = [
  ['name.name name.fullname', (faker) => faker.person.fullName()],
  ['name.firstname', (faker) => faker.person.firstName()],
  ['name.lastname', (faker) => faker.person.lastName()],
  ['name.prefix', (faker) => faker.person.prefix()],
  ['name.title job.title', (faker) => faker.person.jobTitle()],
  ['name.username internet.username', (faker) => faker.internet.username().toLowerCase()],
  ['internet.emailaddress internet.safeemailaddress', (faker) => faker.internet.exampleEmail().toLowerCase()],
  ['internet.ipv4address internet.publicipv4address', (faker) => faker.internet.ipv4()],
  ['internet.privateipv4address', (faker) => faker.internet.ipv4({ network: 'private-a' })],
  ['internet.ipv6address', (faker) => faker.internet.ipv6()],
  ['internet.macaddress', (faker) => faker.internet.mac()],
  ['internet.url', (faker) => faker.internet.url()],
  ['internet.domainname', (faker) => faker.internet.domainName()],
  ['internet.domainword', (faker) => faker.internet.domainWord()],
  ['internet.domainsuffix', (faker) => faker.internet.domainSuffix()],
  ['internet.useragent internet.useragentany', (faker) => faker.internet.userAgent()],
  ['internet.httpmethod', (faker) => faker.internet.httpMethod()],
  ['internet.password', (faker) => faker.internet.password()],
  ['internet.port', (faker) => faker.internet.port()],
  ['internet.slug', (faker) => faker.lorem.slug()],
  ['address.city address.cityname', (faker) => faker.location.city()],
  ['address.country country.name', (faker) => faker.location.country()],
  ['address.countrycode country.countrycode2', (faker) => faker.location.countryCode()],
  ['address.state', (faker) => faker.location.state()],
  ['address.stateabbr', (faker) => faker.location.state({ abbreviated: true })],
  ['address.streetaddress address.fulladdress', (faker) => faker.location.streetAddress()],
  ['address.streetname', (faker) => faker.location.street()],
  ['address.buildingnumber', (faker) => faker.location.buildingNumber()],
  ['address.zipcode address.postcode', (faker) => faker.location.zipCode('#####')],
  ['address.latitude', (faker) => faker.location.latitude()],
  ['address.longitude', (faker) => faker.location.longitude()],
  ['address.timezone', (faker) => faker.location.timeZone()],
  ['commerce.productname', (faker) => faker.commerce.productName()],
  ['commerce.department', (faker) => faker.commerce.department()],
  ['commerce.material', (faker) => faker.commerce.productMaterial()],
  ['commerce.color color.name', (faker) => faker.color.human()],
  ['company.name commerce.brand commerce.vendor', (faker) => faker.company.name()],
  ['currency.code money.currencycode', (faker) => faker.finance.currencyCode()],
  ['currency.name', (faker) => faker.finance.currencyName()],
  ['finance.creditcard business.creditcardnumber', (faker) => faker.finance.creditCardNumber()],
  ['business.creditcardtype', (faker) => faker.finance.creditCardIssuer()],
  ['finance.iban', (faker) => faker.finance.iban()],
  ['phonenumber.phonenumber phonenumber.cellphone', (faker) => faker.phone.number()],
  ['company.industry', (faker) => faker.commerce.department()],
  ['job.position', (faker) => faker.person.jobType()],
  ['demographic.sex gender.binarytypes', (faker) => faker.person.sex()],
  ['animal.name', (faker) => faker.animal.type()],
  ['book.title', (faker) => faker.book.title()],
  ['book.author', (faker) => faker.book.author()],
  ['book.genre', (faker) => faker.book.genre()],
  ['food.dish', (faker) => faker.food.dish()],
  ['food.fruit', (faker) => faker.food.fruit()],
  ['food.ingredient', (faker) => faker.food.ingredient()],
  ['music.genre', (faker) => faker.music.genre()],
  ['vehicle.manufacturer vehicle.make', (faker) => faker.vehicle.manufacturer()],
  ['vehicle.model', (faker) => faker.vehicle.model()],
  ['lorem.word', (faker) => faker.lorem.word()],
  ['lorem.sentence', (faker) => faker.lorem.sentence()],
];

export function wordListProvider(name: string): ((faker: Faker) => string | number) | undefined {
  return FROM_WORD_LISTS.find(([names]) => names.split(' ').includes(name))?.[1];
}
