// Traffic that breaks no cache. Each kind gives scripts: lists of prompts that are sent in order.
import { assistant, identifier, text, user } from '../../benchmarks/support/content.ts';
import { converse, createVoice } from './planted-chats.ts';
import { FORMATS } from './planted-rig.ts';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const under = (app, lists) => lists.map((messages) => ({ ...app, messages }));
const examplesOf = (random, count) =>
  times(count, () => [
    user(text(random, 20)),
    assistant(random.pick(['positive', 'negative', text(random, 9)])),
  ]);

function tenantsOf(random, app) {
  const [rules] = app.system;
  const systemOf = random.pick([
    () => [rules, text(random, 60)],
    () => [`${rules}\n${text(random, 60)}`],
    (index) => [`You work for ${['Acme', 'Globex', 'Initech'][index]}. ${rules}`],
    (index) => [`Tenant ${index + 9}. ${rules}`],
    (index) => [`${rules}\nWorkspace 6f1c2a9e-0000-4000-8000-00000000000${index}`],
    (index) => [`${rules}\nSession started at 2026-12-20T09:0${index}:00Z`],
    () => [`${rules}\ncustomer: ${identifier(random)}`],
  ]);
  return times(3, (index) => ({ ...app, system: systemOf(index) }));
}

/** A chat in which every question is sent with something that the history does not keep. */
function withAttachment(random, app, attach) {
  const voice = createVoice(random, app);
  const history = [];
  return times(4, (turn) => {
    const question = text(random, random.scale(3, 60));
    const messages = [...history, attach(question, turn)];
    history.push(user(question), voice.answer());
    return { ...app, messages };
  });
}

export const HEALTHY = {
  chats: (random, app) => times(4, () => under(app, converse(random, createVoice(random, app)))),
  branches(random, app) {
    const voice = createVoice(random, app);
    const lists = converse(random, voice);
    for (let left = 4; left > 0; left--) {
      const from = random.pick(lists);
      const branch = [...from.slice(0, 2 * random.int(0, (from.length - 1) / 2))];
      if (branch.at(-1)?.calls) continue;
      branch.push(voice.question());
      lists.push(branch, [...branch, ...voice.next()]);
    }
    return [under(app, lists)];
  },
  rewordedQuestion(random, app) {
    const voice = createVoice(random, app);
    const [history, question] = [[voice.opening(), voice.answer()], text(random, 20)];
    const reworded = [...history, user(`${question} Briefly.`)];
    return [under(app, [[...history, user(question)], reworded, [...reworded, ...voice.next()]])];
  },
  regeneratedAnswers(random, app) {
    const voice = createVoice(random, app);
    const lists = converse(random, voice);
    const asked = lists.at(-1);
    const again = () => [
      ...asked,
      assistant(text(random, 30)),
      random.pick([user('continue'), voice.question()]),
    ];
    return [under(app, [...lists, again(), asked, again(), again()])];
  },
  sharedDocument(random, app) {
    const questions = ['Summarise it.', 'Who signed it?', text(random, 10)];
    const inOneString = random.chance(0.3);
    return times(3, () => {
      const document = text(random, 600);
      const ask = (question) => [inOneString ? user(`${document}\n\n${question}`) : user(document, question)];
      return under(app, questions.map(ask));
    });
  },
  fewShot(random, app) {
    const examples = examplesOf(random, random.int(1, 6)).flat();
    return tenantsOf(random, app).map((tenant) => {
      const voice = createVoice(random, app);
      const oneShots = times(2, () => [...examples, voice.question()]);
      return under(tenant, [...oneShots, ...converse(random, voice, [...examples, voice.question()])]);
    });
  },
  retrievedExamples(random, app) {
    const pool = examplesOf(random, 6);
    const pick = () => [...pool.filter(() => random.chance(0.5)).flat(), user(text(random, 20))];
    return [under(app, times(6, pick))];
  },
  tenants(random, app) {
    const opening = user(random.pick(['hi', 'What is your refund policy?']));
    return tenantsOf(random, app).map((tenant) => {
      const voice = createVoice(random, app);
      return under(tenant, [[opening], [opening, ...voice.next()], ...converse(random, voice)]);
    });
  },
  oneQuestionToTwoApplications(random, app) {
    const router = {
      api: app.api,
      model: random.pick(FORMATS[app.api].models),
      system: [text(random, 1400)],
    };
    return times(2, () => {
      const messages = [user(text(random, 30))];
      return [router, app].map((each) => ({ ...each, messages }));
    });
  },
  attachedContext: (random, app) => [
    withAttachment(random, app, (question) => user(text(random, 200), text(random, 100), question)),
    withAttachment(random, app, (question) => user(`Context: ${text(random, 200)} Question: ${question}`)),
    withAttachment(random, app, (question, turn) => user(question, `The time is 10:00:0${turn}.`)),
    withAttachment(random, app, (question, turn) => user(`${question} (sent at 10:00:0${turn})`)),
  ],
};
