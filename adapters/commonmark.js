import { HtmlRenderer, Parser } from 'commonmark';
import { serve } from './serve.js';

await serve((markdown) => new HtmlRenderer().render(new Parser().parse(markdown)));
