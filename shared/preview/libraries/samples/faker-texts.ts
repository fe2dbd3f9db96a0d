import type { Faker } from "@faker-js/faker";

type Texts = Readonly<Record<string, (faker: Faker) => string>>;

const ADDRESS: Texts = {
  "city|cityName": ({ location }) => location.city(),
  country: ({ location }) => location.country(),
  countryCode: ({ location }) => location.countryCode(),
  state: ({ location }) => location.state(),
  stateAbbr: ({ location }) => location.state({ abbreviated: true }),
  streetAddress: ({ location }) => location.streetAddress(),
  streetName: ({ location }) => location.street(),
  "buildingNumber|streetAddressNumber": ({ location }) => location.buildingNumber(),
  secondaryAddress: ({ location }) => location.secondaryAddress(),
  "zipCode|postcode": ({ location }) => location.zipCode(),
  latitude: ({ location }) => String(location.latitude()),
  longitude: ({ location }) => String(location.longitude()),
  timeZone: ({ location }) => location.timeZone(),
  fullAddress: ({ location }) =>
    `${location.streetAddress()}, ${location.city()}, ${location.state({ abbreviated: true })} ${location.zipCode()}`,
};

/** The texts of Java's Faker, by provider and method, each from its counterpart in JavaScript's. */
export const FAKER_TEXTS: Readonly<Record<string, Texts>> = {
  Name: {
    firstName: ({ person }) => person.firstName(),
    lastName: ({ person }) => person.lastName(),
    "name|fullName": ({ person }) => person.fullName(),
    nameWithMiddle: ({ person }) =>
      `${person.firstName()} ${person.middleName()} ${person.lastName()}`,
    prefix: ({ person }) => person.prefix(),
    suffix: ({ person }) => person.suffix(),
    title: ({ person }) => person.jobTitle(),
    username: ({ internet }) => internet.username().toLowerCase(),
  },
  Address: ADDRESS,
  Country: {
    name: ({ location }) => location.country(),
    countryCode2: ({ location }) => location.countryCode().toLowerCase(),
    currencyCode: ({ finance }) => finance.currencyCode(),
  },
  Internet: {
    emailAddress: ({ internet }) => internet.email().toLowerCase(),
    safeEmailAddress: ({ internet }) => internet.exampleEmail().toLowerCase(),
    username: ({ internet }) => internet.username().toLowerCase(),
    domainName: ({ internet }) => internet.domainName(),
    url: ({ internet }) => `www.${internet.domainName()}`,
    password: ({ internet }) => internet.password(),
    ipV4Address: ({ internet }) => internet.ipv4(),
    uuid: ({ string }) => string.uuid(),
  },
  PhoneNumber: { "cellPhone|phoneNumber": ({ phone }) => phone.number({ style: "national" }) },
  Company: {
    name: ({ company }) => company.name(),
    catchPhrase: ({ company }) => company.catchPhrase(),
    bs: ({ company }) => company.buzzPhrase(),
    buzzword: ({ company }) => company.buzzNoun(),
    industry: ({ commerce }) => commerce.department(),
    profession: ({ person }) => person.jobType().toLowerCase(),
    url: ({ internet }) => `www.${internet.domainName()}`,
  },
  Job: {
    title: ({ person }) => person.jobTitle(),
    field: ({ person }) => person.jobArea(),
    position: ({ person }) => person.jobType(),
    seniority: ({ person }) => person.jobDescriptor(),
  },
  Commerce: {
    productName: ({ commerce }) => commerce.productName(),
    department: ({ commerce }) => commerce.department(),
    material: ({ commerce }) => commerce.productMaterial(),
    price: ({ commerce }) => commerce.price({ max: 100 }),
    color: ({ color }) => color.human(),
  },
  Color: { name: ({ color }) => color.human(), hex: ({ color }) => color.rgb({ casing: "upper" }) },
  Book: {
    title: ({ book }) => book.title(),
    author: ({ book }) => book.author(),
    genre: ({ book }) => book.genre(),
    publisher: ({ book }) => book.publisher(),
  },
  Food: {
    dish: ({ food }) => food.dish(),
    fruit: ({ food }) => food.fruit(),
    vegetable: ({ food }) => food.vegetable(),
    ingredient: ({ food }) => food.ingredient(),
    spice: ({ food }) => food.spice(),
  },
  Animal: { name: ({ animal }) => animal.type() },
  Currency: {
    name: ({ finance }) => finance.currencyName(),
    code: ({ finance }) => finance.currencyCode(),
  },
  Finance: {
    iban: ({ finance }) => finance.iban(),
    bic: ({ finance }) => finance.bic(),
    creditCard: ({ finance }) => finance.creditCardNumber(),
  },
  Demographic: { sex: ({ helpers }) => helpers.arrayElement(["Male", "Female"]) },
  Lorem: {
    word: ({ lorem }) => lorem.word(),
    sentence: ({ lorem }) => lorem.sentence(),
    paragraph: ({ lorem }) => lorem.paragraph(),
  },
};
