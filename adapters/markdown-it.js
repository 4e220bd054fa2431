import MarkdownIt from 'markdown-it';
import { serve } from './serve.js';

const parser = new MarkdownIt('commonmark', { maxNesting: 1000 });
// Two features that are not CommonMark: refusing some URL schemes, and decoding the text of an autolink.
parser.validateLink = () => true;
parser.normalizeLinkText = (text) => text;

await serve((markdown) => parser.render(markdown));
