<script lang="ts">
import { defineComponent } from 'vue';
import PriceTag from './PriceTag.vue';

export default defineComponent({
    components: { PriceTag },
    props: { cents: { type: Number, required: true } },
});
</script>

<template>
    <p>Total: <PriceTag :cents="cents" /></p>
</template>
