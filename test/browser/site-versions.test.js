import { describe, expect, test } from 'vitest';
import { addEveryType } from '../support/every-type.js';
import { useSharePoint } from '../support/sharepoint.js';

// A LAYOUTS folder brings its own JSOM, so these run on the stand-in whatever the environment says.
describe.each(['2016', '2019', 'spo'])('with the JSOM and init.js of %s', (jsom) => {
  const sp = useSharePoint({ jsom, layouts: undefined });

  test('a form resolves a person and saves, both as a whole page and after a delta', async () => {
    const list = addEveryType(sp.store);
    const whole = await sp.open('Everything');
    await whole.set('Owner', 'Sample Editor');
    expect(whole.console).toEqual([]);
    await whole.save();
    await whole.page.waitForURL(/AllItems/);

    sp.store.root.minimalDownload = true;
    const { page } = await sp.open('Countries', { page: whole.page });
    const form = await sp.open('Everything', { page });
    await form.set('Title', 'Bergen');
    await form.save();
    expect(list.items[0]).toMatchObject({ Title: 'Bergen', Owner: 4, owshiddenversion: 3 });
    expect(form.console).toEqual([]);
  });
});
